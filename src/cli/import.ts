import { open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { Argument, type Command, Option } from 'commander';
import { type SettingFlags, settingsFromCommandLine } from '../config/read-settings.js';
import { CodedError, SetupError, systemCode } from '../errors.js';
import { COMMAND_LINE } from '../features/records/actor.js';
import type { RecordKind } from '../features/transfers/import/import-job.js';
import { withSpooled } from '../features/transfers/import/spool.js';
import { storeRulesOf } from '../validation/store-rules.js';
import { printProblems, printReport, withProgressBar } from './import-output.js';
import { DATABASE_SETTINGS, examples, usingDatabase, withSettings } from './setting-flags.js';

const OPTION_NAMES = [
  'onError',
  'dryRun',
  'map',
  'decimal',
  'dateOrder',
  'encoding',
  'round',
  'sheet',
  'missingVariants',
  'merge',
] as const;

type Flags = SettingFlags & { json?: boolean } & Partial<Record<(typeof OPTION_NAMES)[number], unknown>>;

/** An import reads its file more than once, so a pipe is first landed in `folder`. */
async function withFile<T>(
  path: string,
  folder: string,
  use: (file: { fd: number; size: number }) => Promise<T>,
): Promise<T> {
  if (path === '-') return withSpooled(process.stdin, folder, use);
  const file = await open(path).catch((error: unknown) => {
    throw new SetupError(`Cannot read ${path} (${systemCode(error)}).`);
  });
  try {
    const stats = await file.stat();
    if (stats.isDirectory()) throw new SetupError(`${path} is a folder, not a file.`);
    return await (stats.isFile()
      ? use({ fd: file.fd, size: stats.size })
      : withSpooled(file.createReadStream(), folder, use));
  } finally {
    await file.close();
  }
}

async function importFile(kind: RecordKind, path: string, flags: Flags): Promise<void> {
  const { json } = flags;
  const settings = settingsFromCommandLine(flags);
  const { importOptionsFromText } = await import('../features/transfers/import/import.args.js');
  const { runImport } = await import('../features/transfers/import/run-import.js');
  try {
    const options = importOptionsFromText(
      Object.fromEntries(OPTION_NAMES.map((name) => [name, flags[name]])),
    );
    const job = {
      kind,
      options,
      actor: COMMAND_LINE,
      rules: storeRulesOf(settings),
      maxWorkbookBytes: settings.maxWorkbookBytes,
    };
    const report = await usingDatabase(settings, (db) =>
      withFile(path, settings.databaseUrl ? tmpdir() : settings.dataDir, ({ fd, size }) =>
        withProgressBar(size, (progress) => runImport(db, { ...job, source: { fd } }, progress)),
      ),
    );
    if (json) console.log(JSON.stringify(report));
    else printReport(report, options.dryRun);
  } catch (error) {
    if (!(error instanceof CodedError && error.facts.detail)) throw error;
    if (json) console.log(JSON.stringify(error.facts));
    else printProblems(error.facts.detail);
    throw new CodedError(error.code, 'Nothing was imported.');
  }
}

export function addImport(program: Command): void {
  const command = program
    .command('import')
    .description('create and update records from a CSV file or an .xlsx workbook')
    .addArgument(new Argument('<kind>').choices(['users', 'products']))
    .argument('<file>', 'the file, or - for standard input')
    .addOption(
      new Option(
        '--on-error <action>',
        'abort (the default) stores nothing; skip stores the good rows',
      ).choices(['abort', 'skip']),
    )
    .option('--dry-run', 'show what would change, and store nothing')
    .option(
      '--map <Header=field>',
      'say which field a column holds, by its header or as #4; may be repeated',
      (pair, pairs: string[] = []) => [...pairs, pair],
    )
    .option('--decimal <point|comma>', 'settles numbers such as 1.299')
    .option('--date-order <dmy|mdy>', 'settles dates such as 03/04/1990')
    .option('--encoding <name>', 'settles the code page, such as windows-1250')
    .option('--round', 'round amounts to two decimals, rather than refuse them')
    .option('--sheet <name>', "which of a workbook's sheets to read")
    .addOption(
      new Option(
        '--missing-variants <action>',
        "keep (the default) or remove a product's variants that have no row",
      ).choices(['keep', 'remove']),
    )
    .option('--merge', 'of an export, write only the edited cells, and overwrite no later change')
    .option('--json', 'print the report as JSON on standard output');
  withSettings(command, [...DATABASE_SETTINGS, 'minAge', 'maxAge', 'ageOptional', 'maxWorkbookBytes'])
    .addHelpText(
      'after',
      examples(
        'stockroom import products shopify-export.csv --dry-run',
        "stockroom import users people.csv --on-error skip --map 'Years=age'",
        'gunzip -c users.csv.gz | stockroom import users - --json',
      ),
    )
    .action(importFile);
}
