import { sql } from 'kysely';
import { refusal } from '../errors.js';
import { notFound, problemAt } from '../validation/problem.js';
import { momentOf, newId } from './ids.js';
import type { Store } from './store.js';
import type { RecordRow, RecordTable, Tables } from './tables.js';

export interface Stamps {
  id: string;
  version: number;
  createdAt: number;
  updatedAt: number;
}

/** A record that brings its id from another store keeps its moment of creation, but has changed here now. */
export function newStamps(keptId?: string): Stamps {
  const id = keptId ?? newId();
  const createdAt = momentOf(id);
  return { id, version: 1, createdAt, updatedAt: keptId ? Math.max(createdAt, Date.now()) : createdAt };
}

export function nextStamps({ id, version, createdAt, updatedAt }: Stamps): Stamps {
  return { id, version: version + 1, createdAt, updatedAt: Math.max(updatedAt, Date.now()) };
}

export function stampsOf(row: RecordRow): Stamps {
  return { id: row.id, version: row.version, createdAt: row.created_at, updatedAt: row.updated_at };
}

export function stampColumns({ id, version, createdAt, updatedAt }: Stamps): RecordRow {
  return { id, version, created_at: createdAt, updated_at: updatedAt };
}

function selectIn(db: Store, table: RecordTable, column: string, values: readonly string[]) {
  return db.sql.selectFrom(table).selectAll().where(db.engine.isIn(column, values));
}

export async function rowsWhereIn<Table extends RecordTable>(
  db: Store,
  table: Table,
  column: keyof Tables[Table] & string,
  values: readonly string[],
): Promise<Tables[Table][]> {
  return values.length === 0 ? [] : await db.all(selectIn(db, table, column, values));
}

/** Locks are taken in id order, so that two transactions never wait for each other. */
export async function lockRowsWhereIn<Table extends RecordTable>(
  tx: Store,
  table: Table,
  column: keyof Tables[Table] & string,
  values: readonly string[],
): Promise<Tables[Table][]> {
  if (values.length === 0) return [];
  return await tx.all(tx.engine.locking(selectIn(tx, table, column, values).orderBy('id')));
}

const nounOf = (table: RecordTable) => table.slice(0, -1);

export const missingRecord = (table: RecordTable, id: string) =>
  refusal([problemAt(['id'], notFound(nounOf(table)), id)]);

/** The row that a mutation's `id` and `expectedVersion` arguments name, held until the transaction ends. */
export async function lockRecord<Table extends RecordTable>(
  tx: Store,
  table: Table,
  { id, expectedVersion }: { id: string; expectedVersion?: number | null },
): Promise<Tables[Table]> {
  const [row] = await lockRowsWhereIn(tx, table, 'id', [id]);
  if (!row) throw missingRecord(table, id);
  if (expectedVersion != null && expectedVersion !== row.version) {
    const msg = `Is not the current version, ${row.version}`;
    throw refusal([
      problemAt(
        ['expectedVersion'],
        { type: 'version_mismatch', msg, ctx: { current_version: row.version } },
        expectedVersion,
      ),
    ]);
  }
  return row;
}

export function deleteRows(tx: Store, table: RecordTable, ids: readonly string[]): Promise<void> {
  return tx.run(tx.sql.deleteFrom(table).where(tx.engine.isIn('id', ids)));
}

export function deleteRecord<Table extends RecordTable>(
  db: Store,
  table: Table,
  target: { id: string; expectedVersion?: number | null },
) {
  return db.write(async (tx) => {
    const row = await lockRecord(tx, table, target);
    await deleteRows(tx, table, [row.id]);
    return row;
  });
}

/** Unknown ids are passed over, so that a retry is harmless. Gives the number deleted. */
export function deleteRecords(db: Store, table: RecordTable, ids: string[]): Promise<number> {
  return db.write(async (tx) => {
    const found = await lockRowsWhereIn(tx, table, 'id', ids);
    await deleteRows(tx, table, ids);
    return found.length;
  });
}

export async function hasMoreRowsThan(db: Store, table: keyof Tables, count: number): Promise<boolean> {
  return (
    (await db.first(
      db.sql
        .selectFrom(table)
        .select(sql`1`.as('found'))
        .limit(1)
        .offset(count),
    )) !== undefined
  );
}

/** An optional text after an update: omitted stays, and null or empty clears, as an empty CSV cell must. */
export function optionalText(given: string | null | undefined, stored: string | null): string | null {
  return given === undefined ? stored : given || null;
}

export const byId = <Item extends { id: string }>(items: Item[]) =>
  new Map(items.map((item) => [item.id, item]));
