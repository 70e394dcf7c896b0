import type { Store } from './store.js';
import type { SearchableTable } from './tables.js';

const MIN_ROWS = 10_000;
const SORTING_CACHE = -8000;

type Work = () => Promise<void>;

/**
 * SQLite fills an index several times as fast in one go as row by row. Readers see the old indexes until the commit,
 * and a rollback brings them back. Unique ones stay, because they are rules.
 */
async function withIndexesLast(tx: Store, table: SearchableTable, rows: number, work: Work) {
  const [last] = await tx.raw<{ rowId: number | null }>(`select max(row_id) as rowId from ${table}`);
  // Building an index again also costs the rows that it already had.
  if (rows < (last?.rowId ?? 0) / 2) return work();
  const indexes = await tx.raw<{ name: string; sql: string }>(
    `select name, sql from sqlite_schema where tbl_name = ? and sql like 'create index %' order by rowid`,
    [table],
  );
  for (const { name } of indexes) await tx.raw(`drop index "${name}"`);
  await work();
  const [cache] = await tx.raw<{ cache_size: number }>('pragma cache_size');
  // Each of the sorter's threads takes as much memory as the cache may.
  await tx.raw('pragma threads = 1');
  await tx.raw(`pragma cache_size = ${SORTING_CACHE}`);
  try {
    for (const { sql } of indexes) await tx.raw(sql);
  } finally {
    await tx.raw(`pragma cache_size = ${cache?.cache_size}`).catch(() => undefined);
  }
}

interface Load {
  table: SearchableTable;
  rows: number;
  /** Whether requests would have to wait for a statement that takes seconds. */
  sharesThread: boolean;
}

/** Runs work that adds about so many rows to a table, and finds rows only by their unique columns. */
export async function loadInBulk(tx: Store, { table, rows, sharesThread }: Load, work: Work): Promise<void> {
  if (rows < MIN_ROWS) return work();
  if (tx.engine.name === 'sqlite') return sharesThread ? work() : withIndexesLast(tx, table, rows, work);
  await work();
  await tx.run(tx.engine.withoutTimeout);
  await tx.run(tx.engine.refreshStatistics(table));
}
