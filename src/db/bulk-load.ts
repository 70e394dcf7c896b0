import type { Store } from './store.js';
import type { SearchableTable } from './tables.js';

const MIN_ROWS = 10_000;

type Work = () => Promise<void>;

interface Definition {
  type: 'index' | 'trigger';
  name: string;
  sql: string;
}

/**
 * SQLite fills an index several times as fast in one go as row by row. Readers see the old indexes until the commit,
 * and a rollback brings them back. Unique ones stay, because they are rules.
 */
async function withIndexesLast(tx: Store, table: SearchableTable, rows: number, work: Work) {
  const [last] = await tx.raw<{ rowId: number | null }>(`select max(row_id) as rowId from ${table}`);
  const stored = last?.rowId ?? 0;
  const definitions = await tx.raw<Definition>(
    `select type, name, sql from sqlite_schema where tbl_name = ? and (name = ? or sql like 'create index %') order by rowid`,
    [table, `${table}_search_insert`],
  );
  // Building an index again also costs the rows that it already had.
  const deferred = definitions.filter(({ type }) => type === 'trigger' || rows >= stored / 2);
  for (const { type, name } of deferred) await tx.raw(`drop ${type} "${name}"`);
  await work();
  await tx.raw(
    `insert into ${table}_search (rowid, search_text) select row_id, search_text from ${table} where row_id > ?`,
    [stored],
  );
  for (const { sql } of deferred) await tx.raw(sql);
}

interface Load {
  table: SearchableTable;
  rows: number;
  /** Whether requests would have to wait for a statement that takes seconds. */
  sharesThread: boolean;
}

/** Runs work that adds about so many rows to a table, and neither deletes any nor changes those that it has added. */
export async function loadInBulk(tx: Store, { table, rows, sharesThread }: Load, work: Work): Promise<void> {
  if (rows < MIN_ROWS) return work();
  if (tx.engine.name === 'sqlite') return sharesThread ? work() : withIndexesLast(tx, table, rows, work);
  await work();
  await tx.run(tx.engine.withoutTimeout);
  await tx.run(tx.engine.refreshStatistics(table));
}
