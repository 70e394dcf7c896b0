import type { Row } from './engine.js';
import type { Store } from './store.js';
import type { RecordTable } from './tables.js';

type WrittenTable = RecordTable | 'variants';

export interface RowEdit {
  /** Absent for a new row. */
  before?: object;
  after: object;
}

function insertRows(tx: Store, table: WrittenTable, rows: object[], suffix?: string) {
  const columns = Object.keys(rows[0] ?? {});
  const values = rows.map((row) => columns.map((column) => (row as Row)[column]));
  return tx.insertValues(table, columns, values, suffix);
}

/** Sets only the columns that differ in some row, which leaves the other columns' indexes alone. */
export async function writeRows(tx: Store, table: WrittenTable, edits: RowEdit[]): Promise<void> {
  const [created, changed]: [object[], object[]] = [[], []];
  const columns = new Set<string>();
  for (const { before, after } of edits as { before?: Row; after: Row }[]) {
    const differing = before && Object.keys(after).filter((column) => after[column] !== before[column]);
    if (!differing) created.push(after);
    else if (differing.length > 0) changed.push(after);
    for (const column of differing ?? []) columns.add(column);
  }
  const assignments = [...columns].sort().map((column) => `"${column}" = excluded."${column}"`);
  await insertRows(tx, table, changed, ` on conflict (id) do update set ${assignments.join()}`);
  await insertRows(tx, table, created);
}

export async function deleteRows(tx: Store, table: WrittenTable, ids: string[]): Promise<void> {
  if (ids.length > 0) await tx.run(tx.sql.deleteFrom(table).where(tx.engine.isIn('id', ids)));
}

/** Deletes the reviews of records that are about to go, which the cascade would do without saying which. */
export async function deleteReviews(tx: Store, owners: RecordTable, column: string, ids: string[]) {
  // The usual, weaker lock would still let a new review in.
  if (tx.engine.name === 'postgres')
    await tx.run(tx.sql.selectFrom(owners).select('id').where(tx.engine.isIn('id', ids)).forUpdate());
  const reviews = await tx.all(
    tx.sql.deleteFrom('reviews').where(tx.engine.isIn(column, ids)).returning(['id', 'version']),
  );
  return reviews.sort((a, b) => (a.id < b.id ? -1 : 1));
}
