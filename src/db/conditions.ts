import { sql } from 'kysely';
import type { Condition } from './engine.js';
import { firstIdAt } from './ids.js';
import type { Store } from './store.js';
import type { SearchableTable } from './tables.js';
import { searchWords } from './search-keys.js';

export interface CreatedBetween {
  createdAfter?: Date | null;
  createdBefore?: Date | null;
}

export interface ChangedBetween extends CreatedBetween {
  updatedAfter?: Date | null;
}

export interface SearchFilter<Self> extends ChangedBetween {
  ids?: string[] | null;
  search?: string | null;
  or?: Self[] | null;
  not?: Self | null;
}

/** A condition for a filter field, or none if the field was not given. */
export function when<T>(
  value: T | null | undefined,
  condition: (value: T) => Condition | Condition[],
): Condition[] {
  if (value == null) return [];
  const made = condition(value);
  return Array.isArray(made) ? made : [made];
}

/** A literal, so that a partial index can serve it. */
export const flagIs = (column: string, value: boolean): Condition =>
  sql`${sql.ref(column)} = ${sql.lit(Number(value))}`;

/** An id starts with its moment of creation, so the id index serves dates too. */
export function changedBetween({ createdAfter, createdBefore, updatedAfter }: ChangedBetween): Condition[] {
  return [
    ...when(createdAfter, (moment) => sql`id >= ${firstIdAt(moment.getTime())}`),
    ...when(createdBefore, (moment) => sql`id < ${firstIdAt(moment.getTime() + 1)}`),
    ...when(updatedAfter, (moment) => sql`updated_at >= ${moment.getTime()}`),
  ];
}

export const allOf = (conditions: Condition[]): Condition =>
  conditions.length === 0 ? sql`true` : sql`(${sql.join(conditions, sql` and `)})`;

/** The conditions that users and products share, around the table's `own`. */
export function filterConditions<Filter extends SearchFilter<Filter>>(
  db: Store,
  table: SearchableTable,
  filter: Filter | null | undefined,
  own: (filter: Filter) => Condition[],
): Condition[] {
  if (!filter) return [];
  const nested = (inner: Filter) => allOf(filterConditions(db, table, inner, own));
  const words = searchWords(filter.search ?? '');
  return [
    ...when(filter.ids, (ids) => db.engine.isIn('id', ids)),
    ...(words.length > 0 ? [db.engine.containsAll(table, words)] : []),
    ...changedBetween(filter),
    ...own(filter),
    ...when(filter.or, (any) =>
      any.length === 0 ? sql`false` : sql`(${sql.join(any.map(nested), sql` or `)})`,
    ),
    // A plain NOT would also drop the rows whose column is null.
    ...when(filter.not, (inner) => sql`(${nested(inner)} is not true)`),
  ];
}
