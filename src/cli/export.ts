import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { Argument, type Command, Option } from 'commander';
import { type SettingFlags, settingsFromCommandLine } from '../config/read-settings.js';
import { CSV_FORMATS, type CsvFormat } from '../sheets/csv/write-csv.js';
import { requireExistingDatabase } from '../db/open-database.js';
import { SetupError, systemCode } from '../errors.js';
import { EXPORTERS, runExport, writeRecords } from '../features/transfers/export/run-export.js';
import type { RecordKind } from '../features/transfers/import/run-import.js';
import { DATABASE_SETTINGS, examples, usingDatabase, withSettings } from './setting-flags.js';

interface Flags extends SettingFlags {
  format: string;
  columns?: string;
}

const FORMATS = new Map(
  Object.keys(CSV_FORMATS).map((name) => [name.toLowerCase().replace('_', '-'), name as CsvFormat]),
);

function columnNames(kind: RecordKind, headers: string): string[] {
  const names = new Map(Object.entries(EXPORTERS[kind].columns).map(([name, { header }]) => [header, name]));
  return headers.split(',').map((header) => {
    const name = names.get(header.trim());
    if (!name)
      throw new SetupError(`--columns must be a comma-separated list of ${[...names.keys()].join(', ')}.`);
    return name;
  });
}

async function exportFile(kind: RecordKind, path: string | undefined, flags: Flags): Promise<void> {
  const settings = settingsFromCommandLine(flags);
  const request = {
    kind,
    lowStock: settings.lowStock,
    format: FORMATS.get(flags.format) as CsvFormat,
    columns: flags.columns ? columnNames(kind, flags.columns) : null,
  };
  requireExistingDatabase(settings);
  if (path && path !== '-') {
    const rowCount = await usingDatabase(settings, (db) =>
      runExport(db, { request, target: { path: resolve(path), overwrite: true } }),
    );
    return console.error(`${rowCount} ${kind} written to ${path}.`);
  }
  // Each write reports its own failure, and a reader such as `head` closing the pipe is none.
  process.stdout.on('error', () => undefined);
  const write = promisify((text: string, done: (error?: Error | null) => void) =>
    process.stdout.write(text, done),
  );
  await usingDatabase(settings, (db) => writeRecords(db, request, write)).catch((error: unknown) => {
    if (systemCode(error) !== 'EPIPE') throw error;
  });
}

export function addExport(program: Command): void {
  const command = program
    .command('export')
    .description('write all records as CSV')
    .addArgument(new Argument('<kind>').choices(['users', 'products']))
    .argument('[file]', 'the file to write or replace; standard output without it')
    .addOption(
      new Option('--format <format>', 'how the file is written')
        .choices([...FORMATS.keys()])
        .default('standard'),
    )
    .option('--columns <headers>', 'the columns, in order, separated by commas');
  withSettings(command, DATABASE_SETTINGS)
    .addHelpText(
      'after',
      examples(
        'stockroom export products products.csv --format excel',
        'stockroom export users --columns email,name | head',
      ),
    )
    .action(exportFile);
}
