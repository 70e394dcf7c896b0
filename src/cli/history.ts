import { type Command, InvalidArgumentError } from 'commander';
import { type SettingFlags, settingsFromCommandLine } from '../config/read-settings.js';
import { requireExistingDatabase } from '../db/open-database.js';
import type { Store } from '../db/store.js';
import { customerNames, DELETED_CUSTOMER } from '../features/records/actor.service.js';
import { printable } from './printable.js';
import { DATABASE_SETTINGS, examples, usingDatabase, withSettings } from './setting-flags.js';

const MAX_LIMIT = 10_000;

interface Flags extends SettingFlags {
  limit: number;
  label?: string;
  json?: boolean;
}

function limitFrom(text: string): number {
  const limit = /^\d+$/.test(text) ? Number(text) : 0;
  if (limit >= 1 && limit <= MAX_LIMIT) return limit;
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${MAX_LIMIT}.`);
}

async function newestSets(db: Store, { limit, label }: Flags) {
  const { listChangeSets } = await import('../features/history/history.service.js');
  const { nodes } = await listChangeSets(db, { last: limit, filter: { label } });
  const names = await customerNames(
    db,
    nodes.flatMap(({ actor }) => actor.id ?? []),
  );
  return nodes.toReversed().map(({ id, createdAt, actor, label, count, kinds, undoOf }) => ({
    id,
    createdAt: new Date(createdAt).toISOString(),
    actor: { ...actor, name: actor.name ?? names.get(actor.id as string)?.name ?? DELETED_CUSTOMER },
    label,
    count,
    kinds,
    undoOf,
  }));
}

function inColumns(rows: string[][]): string {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((cells) => cells[column]?.length ?? 0)));
  const pad = (cell: string, column: number) => cell.padEnd(widths?.[column] ?? 0);
  return rows.map((cells) => cells.map(pad).join('  ').trimEnd()).join('\n');
}

async function printHistory(flags: Flags): Promise<void> {
  const settings = settingsFromCommandLine(flags);
  requireExistingDatabase(settings);
  const sets = await usingDatabase(settings, (db) => newestSets(db, flags));
  if (flags.json) return console.log(JSON.stringify(sets));
  if (sets.length === 0) return console.error('There are no change sets.');
  const rows = sets.map(({ id, createdAt, count, actor, label, undoOf }) =>
    [id, `${createdAt.slice(0, 19)}Z`, String(count), actor.name, undoOf ? `undo of ${undoOf}` : label].map(
      printable,
    ),
  );
  console.log(inColumns([['id', 'when', 'changes', 'who', 'what'], ...rows]));
}

export function addHistory(program: Command): void {
  const command = program
    .command('history')
    .description('list change sets, newest first')
    .option('--limit <number>', 'how many to list', limitFrom, 20)
    .option('--label <name>', 'list only these, such as importProducts')
    .option('--json', 'print them as JSON');
  withSettings(command, DATABASE_SETTINGS)
    .addHelpText(
      'after',
      examples('stockroom history', 'stockroom history --label importProducts --limit 1 --json'),
    )
    .action(printHistory);
}
