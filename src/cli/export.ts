import { createReadStream } from 'node:fs';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { Argument, type Command, Option } from 'commander';
import { type SettingFlags, settingsFromCommandLine } from '../config/read-settings.js';
import type { Settings } from '../config/settings.js';
import { requireExistingDatabase } from '../db/open-database.js';
import type { Store } from '../db/store.js';
import { SetupError, systemCode } from '../errors.js';
import { type Format, formatFor, FORMATS, isMisnamed } from '../features/transfers/export/formats.js';
import {
  EXPORTERS,
  type ExportKind,
  type ExportRequest,
  runExport,
  writeRecords,
} from '../features/transfers/export/run-export.js';
import { isStoreFile } from '../features/transfers/export/store-files.js';
import { placeWholeFile } from '../features/transfers/export/whole-file.js';
import { headOf } from '../sheets/source.js';
import { createdWithin, type DayFlags } from './export-days.js';
import { DATABASE_SETTINGS, examples, usingDatabase, withSettings } from './setting-flags.js';

interface Flags extends SettingFlags, DayFlags {
  format: string;
  columns?: string;
}

const FORMAT_FLAGS = new Map(FORMATS.map((name) => [name.toLowerCase().replace('_', '-'), name]));

function columnNames(kind: ExportKind, headers: string): string[] {
  const names = new Map(Object.entries(EXPORTERS[kind].columns).map(([name, { header }]) => [header, name]));
  return headers.split(',').map((header) => {
    const name = names.get(header.trim());
    if (!name)
      throw new SetupError(`--columns must be a comma-separated list of ${[...names.keys()].join(', ')}.`);
    return name;
  });
}

async function requireReplaceable(settings: Settings, path: string): Promise<void> {
  if (isStoreFile(settings, path))
    throw new SetupError(`${path} is one of the store's own files. Choose another name.`);
  if (!(await stat(path).catch(() => undefined))?.isFile()) return;
  // Another store's, or a backup.
  const head = await headOf(createReadStream(path), 16).catch(() => Buffer.alloc(0));
  if (head.toString('latin1', 0, 16) === 'SQLite format 3\0')
    throw new SetupError(`${path} is a database, which an export never replaces. Choose another name.`);
}

async function exportToOutput(db: Store, request: ExportRequest): Promise<void> {
  // Each write reports its own failure, and a reader such as `head` closing the pipe is none.
  process.stdout.on('error', () => undefined);
  const write = promisify((data: string | Buffer, done: (error?: Error | null) => void) =>
    process.stdout.write(data, done),
  );
  if (request.format !== 'XLSX') return void (await writeRecords(db, request, write));
  // A workbook may yet be refused at its last row, and a part of one is no use.
  const folder = await mkdtemp(join(tmpdir(), 'stockroom-'));
  try {
    const path = join(folder, 'export.xlsx');
    await runExport(db, { request, path });
    for await (const bytes of createReadStream(path)) await write(bytes as Buffer);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function exportFile(kind: ExportKind, path: string, flags: Flags): Promise<void> {
  const settings = settingsFromCommandLine(flags);
  const { lowStock, timeZone } = settings;
  const format = formatFor(path, FORMAT_FLAGS.get(flags.format) as Format);
  const columns = flags.columns ? columnNames(kind, flags.columns) : null;
  const request = { kind, lowStock, timeZone, format, columns, filter: createdWithin(flags, timeZone) };
  if (isMisnamed(path, format) || (format === 'XLSX' && path === '-' && process.stdout.isTTY))
    throw new SetupError('A workbook needs a file whose name ends in .xlsx.');
  requireExistingDatabase(settings);
  if (path === '-') {
    return usingDatabase(settings, (db) => exportToOutput(db, request)).catch((error: unknown) => {
      if (systemCode(error) !== 'EPIPE') throw error;
    });
  }
  await requireReplaceable(settings, path);
  const rowCount = await usingDatabase(settings, (db) =>
    placeWholeFile({ path: resolve(path), overwrite: true }, (partial) =>
      runExport(db, { request, path: partial }),
    ),
  );
  console.error(`${rowCount} ${kind === 'orders' ? 'order items' : kind} written to ${path}.`);
}

export function addExport(program: Command): void {
  const command = program
    .command('export')
    .description('write records as CSV or as an Excel workbook')
    .addArgument(new Argument('<kind>').choices(Object.keys(EXPORTERS)))
    .argument(
      '[file]',
      'the file to write or replace, a workbook if it ends in .xlsx; standard output without it',
    )
    .addOption(
      new Option('--format <format>', 'how the file is written')
        .choices([...FORMAT_FLAGS.keys()])
        .default('standard'),
    )
    .option('--columns <headers>', 'the columns, in order, separated by commas')
    .option('--from <day>', 'only records created on or after this day, such as 2026-03-01')
    .option('--to <day>', 'only records created on or before this day');
  withSettings(command, [...DATABASE_SETTINGS, 'timeZone'])
    .addHelpText(
      'after',
      examples(
        'stockroom export products products.xlsx',
        'stockroom export orders march.csv --from 2026-03-01 --to 2026-03-31 --format excel',
        'stockroom export users --columns email,name | head',
      ),
    )
    .action((kind: ExportKind, path: string | undefined, flags: Flags) =>
      exportFile(kind, path || '-', flags),
    );
}
