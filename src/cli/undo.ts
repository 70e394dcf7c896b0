import { type Command, Option } from 'commander';
import { type SettingFlags, settingsFromCommandLine } from '../config/read-settings.js';
import { requireExistingDatabase } from '../db/open-database.js';
import { CodedError } from '../errors.js';
import type { UndoReport } from '../features/history/undo/undo.type.js';
import { COMMAND_LINE } from '../features/records/actor.js';
import type { Problem } from '../validation/problem.js';
import { printable } from './printable.js';
import { DATABASE_SETTINGS, examples, usingDatabase, withSettings } from './setting-flags.js';

interface Flags extends SettingFlags {
  onError?: string;
  dryRun?: boolean;
  json?: boolean;
}

function printProblems(problems: Problem[]): void {
  for (const { loc, msg, input } of problems) {
    const place = loc[0] === 'changeSetId' ? ['change set'] : loc;
    const value = input === undefined ? '' : ` (${String(input)})`;
    console.error(printable(`${place.join(' ')}${value}: ${msg}`));
  }
}

function printReport(
  { undone, skipped, problems, warnings, changeSetId }: UndoReport,
  dryRun: boolean,
): void {
  printProblems([...problems, ...warnings]);
  const ending = changeSetId ? ` This undo is change set ${changeSetId}.` : '';
  console.error(
    `${undone} undone, ${skipped} skipped.${dryRun ? ' This was a dry run: nothing was stored.' : ending}`,
  );
}

async function undoSet(id: string, flags: Flags): Promise<void> {
  const settings = settingsFromCommandLine(flags);
  requireExistingDatabase(settings);
  const { checked } = await import('../features/records/checked.js');
  const { UndoArgs } = await import('../features/history/undo/undo.args.js');
  const { runUndo } = await import('../features/history/history.service.js');
  try {
    const args = checked(UndoArgs, {
      changeSetId: id,
      dryRun: flags.dryRun,
      onError: flags.onError?.toUpperCase(),
    });
    const job = { ...args, actor: COMMAND_LINE, ageOptional: settings.ageOptional };
    const report = await usingDatabase(settings, (db) => runUndo(db, job));
    if (flags.json) console.log(JSON.stringify(report));
    else printReport(report, args.dryRun);
  } catch (error) {
    if (!(error instanceof CodedError && error.facts.detail)) throw error;
    if (flags.json) console.log(JSON.stringify({ detail: error.facts.detail }));
    else printProblems(error.facts.detail);
    const hint =
      error.code === 'CONFLICT' ? ' With --on-error skip, these records are left and any others undone.' : '';
    throw new CodedError(error.code, `Nothing was undone.${hint}`);
  }
}

export function addUndo(program: Command): void {
  const command = program
    .command('undo')
    .description('take back what a change set did to users and products')
    .argument('<id>', 'the change set, as an import or `stockroom history` prints it')
    .addOption(
      new Option(
        '--on-error <action>',
        'abort (the default) stores nothing; skip undoes the other records',
      ).choices(['abort', 'skip']),
    )
    .option('--dry-run', 'report what would happen, and store nothing')
    .option('--json', 'print the report as JSON on standard output');
  withSettings(command, [...DATABASE_SETTINGS, 'ageOptional'])
    .addHelpText('after', examples('stockroom undo ID --dry-run', 'stockroom undo ID --on-error skip'))
    .action(undoSet);
}
