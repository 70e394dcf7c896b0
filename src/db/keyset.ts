import { type SelectQueryBuilder, sql } from 'kysely';
import { UUID } from '../validation/uuid.js';
import type { Condition, Row } from './engine.js';
import type { Store } from './store.js';
import type { ListedTable, Tables } from './tables.js';

/** An indexed column that is never null. */
export interface SortColumn {
  column: string;
  holds: 'text' | 'integer' | 'id';
  /** The column to use when descending, where it differs. */
  descending?: string;
  unique?: boolean;
  /** Its name in cursors, where released ones know it by another. */
  signedAs?: string;
}

export interface Sort<Field extends string = string> {
  field: Field;
  direction: 'ASC' | 'DESC';
}

/** A table and the orders it can be listed in. */
export interface Listing<Table extends ListedTable = ListedTable> {
  table: Table;
  sorts: Record<string, SortColumn>;
  /** The unique column that gives the default order and breaks ties, where that is not a UUIDv7 `id`. */
  key?: SortColumn;
}

interface Key extends SortColumn {
  ascending: boolean;
}

/** Ids are UUIDv7, so their order is the order of creation. */
export const BY_ID: SortColumn = { column: 'id', holds: 'id', unique: true };

export function keysOf({ sorts, key = BY_ID }: Listing, sort: Sort[] | null | undefined): Key[] {
  const keys: Key[] = [];
  for (const { field, direction } of sort ?? []) {
    const { column, descending = column, holds, unique, signedAs } = sorts[field] as SortColumn;
    const ascending = direction === 'ASC';
    keys.push({ column: ascending ? column : descending, holds, signedAs, ascending });
    if (unique) return keys;
  }
  // Ties run in the last key's direction, so that one index serves both directions.
  return [...keys, { ...key, ascending: keys.at(-1)?.ascending ?? true }];
}

const signatureOf = ({ table }: Listing, keys: Key[]) =>
  `${table}${keys.map(({ column, signedAs = column, ascending }) => (ascending ? '+' : '-') + signedAs).join('')}`;

function fits(value: unknown, { holds }: Key): boolean {
  if (holds === 'integer') return Number.isSafeInteger(value);
  return (
    typeof value === 'string' &&
    (holds === 'id' ? UUID.test(value) : value.isWellFormed() && !value.includes('\0'))
  );
}

export function writeCursor(listing: Listing, keys: Key[], row: Row): string {
  return Buffer.from(
    JSON.stringify([signatureOf(listing, keys), ...keys.map(({ column }) => row[column])]),
  ).toString('base64url');
}

/** The sort values in a cursor, or undefined if it was not made by this listing in this order. */
export function readCursor(
  listing: Listing,
  sort: Sort[] | null | undefined,
  cursor: string,
): unknown[] | undefined {
  const keys = keysOf(listing, sort);
  try {
    const [signature, ...values] = JSON.parse(Buffer.from(cursor, 'base64url').toString()) as unknown[];
    const matches = signature === signatureOf(listing, keys) && values.length === keys.length;
    return matches && keys.every((key, index) => fits(values[index], key)) ? values : undefined;
  } catch {
    return undefined;
  }
}

export function beyond(keys: Key[], values: unknown[], forwards: boolean): Condition {
  const [key, ...rest] = keys as [Key, ...Key[]];
  const past = sql.raw(key.ascending === forwards ? '>' : '<');
  // The cast keeps PostgreSQL from taking a cursor's number for the column's narrower type.
  const bound = (index: number) =>
    keys[index]?.holds === 'integer' ? sql`cast(${values[index]} as bigint)` : sql.val(values[index]);
  if (rest.every(({ ascending }) => ascending === key.ascending)) {
    const columns = keys.map(({ column }) => sql.ref(column));
    return sql`(${sql.join(columns)}) ${past} (${sql.join(keys.map((_, index) => bound(index)))})`;
  }
  const column = sql.ref(key.column);
  return sql`(${column} ${past}= ${bound(0)} and (${column} ${past} ${bound(0)} or ${beyond(rest, values.slice(1), forwards)}))`;
}

export type Select = SelectQueryBuilder<Tables, ListedTable, unknown>;

export function ordered<Query extends Select>(query: Query, keys: Key[], forwards: boolean): Query {
  return keys.reduce(
    (result, { column, ascending }) =>
      result.orderBy(sql.ref(column), ascending === forwards ? 'asc' : 'desc') as Query,
    query,
  );
}

export function selectWhere(db: Store, table: ListedTable, conditions: Condition[]): Select {
  return conditions.reduce<Select>((query, condition) => query.where(condition), db.sql.selectFrom(table));
}

/** Every matching row, in order. */
export function selectSorted(
  db: Store,
  listing: Listing,
  conditions: Condition[],
  sort: Sort[] | null | undefined,
): Select {
  return ordered(selectWhere(db, listing.table, conditions), keysOf(listing, sort), true);
}
