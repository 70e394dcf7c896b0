import { type Expression, type RawBuilder, type SelectQueryBuilder, sql } from 'kysely';
import { UUID } from '../validation/uuid.js';
import type { Condition, Row } from './engine.js';
import { groupBy } from './group-by.js';
import { byId } from './records.js';
import type { Store } from './store.js';
import type { RecordTable, Tables } from './tables.js';

/** An indexed column that is never null. */
export interface SortColumn {
  column: string;
  holds: 'text' | 'integer' | 'id';
  /** The column to use when descending, where it differs. */
  descending?: string;
  unique?: boolean;
}

export interface Sort<Field extends string = string> {
  field: Field;
  direction: 'ASC' | 'DESC';
}

/** A table and the orders it can be listed in. */
export interface Listing<Table extends RecordTable = RecordTable> {
  table: Table;
  sorts: Record<string, SortColumn>;
}

export interface PageRequest {
  sort?: Sort[] | null;
  first?: number | null;
  after?: string | null;
  last?: number | null;
  before?: string | null;
  skip?: number | null;
}

export interface Page<Node> {
  nodes: Node[];
  cursorAt(index: number): string;
  hasNextPage: boolean;
  hasPreviousPage: boolean;
  count(): Promise<number>;
}

interface Key extends SortColumn {
  ascending: boolean;
}

export const DEFAULT_PAGE_SIZE = 10;
export const MAX_PAGE_SIZE = 100;

/** Ids are UUIDv7, so their order is the order of creation. */
export const BY_ID: SortColumn = { column: 'id', holds: 'id', unique: true };

function keysOf({ sorts }: Listing, sort: Sort[] | null | undefined): Key[] {
  const keys: Key[] = [];
  for (const { field, direction } of sort ?? []) {
    const { column, descending = column, holds, unique } = sorts[field] as SortColumn;
    keys.push({ column: direction === 'ASC' ? column : descending, holds, ascending: direction === 'ASC' });
    if (unique) return keys;
  }
  // Ties run in the last key's direction, so that one index serves both directions.
  return [...keys, { ...BY_ID, ascending: keys.at(-1)?.ascending ?? true }];
}

const signatureOf = ({ table }: Listing, keys: Key[]) =>
  `${table}${keys.map(({ column, ascending }) => (ascending ? '+' : '-') + column).join('')}`;

function fits(value: unknown, { holds }: Key): boolean {
  if (holds === 'integer') return Number.isSafeInteger(value);
  return (
    typeof value === 'string' &&
    (holds === 'id' ? UUID.test(value) : value.isWellFormed() && !value.includes('\0'))
  );
}

/** The sort values in a cursor, or undefined if it was not made by this listing in this order. */
export function readCursor(
  listing: Listing,
  sort: PageRequest['sort'],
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

function beyond(keys: Key[], values: unknown[], forwards: boolean): Condition {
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

type Select = SelectQueryBuilder<Tables, RecordTable, unknown>;

function ordered<Query extends Select>(query: Query, keys: Key[], forwards: boolean): Query {
  return keys.reduce(
    (result, { column, ascending }) =>
      result.orderBy(sql.ref(column), ascending === forwards ? 'asc' : 'desc') as Query,
    query,
  );
}

export function selectWhere(db: Store, table: RecordTable, conditions: Condition[]): Select {
  return conditions.reduce<Select>((query, condition) => query.where(condition), db.sql.selectFrom(table));
}

/** Every matching row, in order. */
export function selectSorted(
  db: Store,
  listing: Listing,
  conditions: Condition[],
  sort: PageRequest['sort'],
): Select {
  return ordered(selectWhere(db, listing.table, conditions), keysOf(listing, sort), true);
}

/** The plan for one page: its query, and how to make the page from that query's rows. */
function planPage(listing: Listing, request: PageRequest) {
  const { sort, first, after, last, before } = request;
  const keys = keysOf(listing, sort);
  const forwards = last == null && (first != null || before == null || after != null);
  const size = first ?? last ?? DEFAULT_PAGE_SIZE;
  const skip = request.skip ?? 0;
  const bound = (cursor: string | null | undefined, side: boolean) =>
    cursor == null ? [] : [beyond(keys, readCursor(listing, sort, cursor) ?? [], side)];

  return {
    keyColumns: keys.map(({ column }) => column),
    query(db: Store, conditions: Condition[]): Select {
      const matching = selectWhere(db, listing.table, [
        ...conditions,
        ...bound(after, true),
        ...bound(before, false),
      ]);
      // One row more than the page shows whether another follows. SQLite plans a bound limit afresh each time.
      const limited = ordered(matching, keys, forwards).limit(sql.lit(size + 1));
      return skip > 0 ? limited.offset(skip) : limited;
    },
    page<Node>(found: Row[], toNode: (row: never) => Node, count: () => Promise<number>): Page<Node> {
      const rows = forwards ? found.slice(0, size) : found.slice(0, size).reverse();
      const more = found.length > size;
      const cursorOf = (row: Row) =>
        JSON.stringify([signatureOf(listing, keys), ...keys.map(({ column }) => row[column])]);
      return {
        nodes: rows.map((row) => toNode(row as never)),
        cursorAt: (index) => Buffer.from(cursorOf(rows[index] as Row)).toString('base64url'),
        hasNextPage: forwards ? more : before != null || skip > 0,
        hasPreviousPage: forwards ? after != null || skip > 0 : more,
        count,
      };
    },
    forwards,
  };
}

export async function selectPage<Table extends RecordTable, Node>(
  db: Store,
  listing: Listing<Table>,
  conditions: Condition[],
  request: PageRequest,
  toNode: (row: Tables[Table]) => Node,
  columns?: readonly string[],
): Promise<Page<Node>> {
  const plan = planPage(listing, request);
  const query = plan.query(db, conditions);
  const list = columns ? sql.raw([...new Set([...columns, ...plan.keyColumns])].join()) : sql.raw('*');
  const rows = await db.all(query.select(list as never));
  return plan.page(rows as Row[], toNode, async () => {
    const counted = await db.first(
      selectWhere(db, listing.table, conditions).select(sql<number>`count(*)`.as('count')),
    );
    return counted?.count ?? 0;
  });
}

/** The same page of each parent's rows, oldest first, in one statement. */
export async function selectPagesByParent<Table extends RecordTable, Node>(
  db: Store,
  listing: Listing<Table>,
  parent: { column: keyof Tables[Table] & string; ids: readonly string[] },
  request: PageRequest,
  toNode: (row: Tables[Table]) => Node,
): Promise<Map<string, Page<Node>>> {
  const plan = planPage(listing, request);
  const idsOf = (parentId: RawBuilder<string>): Expression<unknown> =>
    plan.query(db, [sql`${sql.ref(parent.column)} = ${parentId}`]).select('id');
  const rows = (await db.all(db.engine.perParent(listing.table, parent.ids, idsOf))) as (Row & {
    id: string;
  })[];
  rows.sort((a, b) => (a.id < b.id === plan.forwards ? -1 : 1));
  const groups = groupBy(rows, (row) => row[parent.column] as string);

  const column = sql.ref<string>(parent.column);
  const countQuery = selectWhere(db, listing.table, [db.engine.isIn(parent.column, parent.ids)])
    .select([column.as('id'), sql<number>`count(*)`.as('count')])
    .groupBy(column);
  let counts: Promise<Map<string, { count: number }>> | undefined;
  const countOf = async (id: string) =>
    (await (counts ??= db.all(countQuery).then(byId))).get(id)?.count ?? 0;
  return new Map(parent.ids.map((id) => [id, plan.page(groups.get(id) ?? [], toNode, () => countOf(id))]));
}
