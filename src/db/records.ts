import { sql } from 'kysely';
import { momentOf, newId } from './ids.js';
import type { Store } from './store.js';
import type { RecordTable, Tables } from './tables.js';
import type { RecordRow } from './tables/shared.js';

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
