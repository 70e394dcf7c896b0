import { type Expression, type RawBuilder, sql } from 'kysely';
import type { Condition, Row } from './engine.js';
import { groupBy } from './group-by.js';
import { beyond, keysOf, type Listing, readCursor, selectWhere, type Sort, writeCursor } from './keyset.js';
import { byId } from './records.js';
import type { Store } from './store.js';
import type { ListedTable, Tables } from './tables.js';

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

export const DEFAULT_PAGE_SIZE = 10;
export const MAX_PAGE_SIZE = 100;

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
    /** Mostly text, because the query builder would take as long as the query. */
    query(list: string, conditions: Condition[]): RawBuilder<Row> {
      const all = [...conditions, ...bound(after, true), ...bound(before, false)];
      const order = keys.map(
        ({ column, ascending }) => `"${column}" ${ascending === forwards ? 'asc' : 'desc'}`,
      );
      // One row more than the page shows whether another follows. SQLite plans a bound limit afresh each time.
      const end = ` order by ${order.join()} limit ${size + 1}`;
      const texts = all.map((_, index) => (index === 0 ? ' where ' : ' and '));
      const strings = [...texts, skip > 0 ? `${end} offset ` : end, ...(skip > 0 ? [''] : [])];
      strings[0] = `select ${list} from "${listing.table}"${strings[0]}`;
      return sql(strings as unknown as TemplateStringsArray, ...all, ...(skip > 0 ? [skip] : []));
    },
    page<Node>(
      found: readonly Row[],
      toNode: (row: never) => Node,
      count: () => Promise<number>,
    ): Page<Node> {
      const rows = forwards ? found.slice(0, size) : found.slice(0, size).reverse();
      const more = found.length > size;
      return {
        nodes: rows.map((row) => toNode(row as never)),
        cursorAt: (index) => writeCursor(listing, keys, rows[index] as Row),
        hasNextPage: forwards ? more : before != null || skip > 0,
        hasPreviousPage: forwards ? after != null || skip > 0 : more,
        count,
      };
    },
    forwards,
  };
}

export async function selectPage<Table extends ListedTable, Node>(
  db: Store,
  listing: Listing<Table>,
  conditions: Condition[],
  request: PageRequest,
  toNode: (row: Tables[Table]) => Node,
  columns?: readonly string[],
): Promise<Page<Node>> {
  const plan = planPage(listing, request);
  const list = columns ? [...new Set([...columns, ...plan.keyColumns])].join() : '*';
  const rows = await db.scan(plan.query(list, conditions));
  return plan.page(rows, toNode, async () => {
    const [counted] = await db.scan(
      selectWhere(db, listing.table, conditions).select(sql<number>`count(*)`.as('count')),
    );
    return counted?.count ?? 0;
  });
}

/** The same page of each parent's rows, oldest first, in one statement. */
export async function selectPagesByParent<Table extends ListedTable, Node>(
  db: Store,
  listing: Listing<Table>,
  parent: { column: keyof Tables[Table] & string; ids: readonly string[]; conditions?: Condition[] },
  request: PageRequest,
  toNode: (row: Tables[Table]) => Node,
): Promise<Map<string, Page<Node>>> {
  const plan = planPage(listing, request);
  const { conditions = [] } = parent;
  const idsOf = (parentId: RawBuilder<string>): Expression<unknown> =>
    sql`(${plan.query('id', [sql`${sql.ref(parent.column)} = ${parentId}`, ...conditions])})`;
  const query = db.engine.perParent(listing.table, parent.ids, idsOf) as RawBuilder<Row & { id: string }>;
  const found = await (request.skip ? db.scan(query) : db.all(query));
  const rows = found.toSorted((a, b) => (a.id < b.id === plan.forwards ? -1 : 1));
  const groups = groupBy(rows, (row) => row[parent.column] as string);

  const column = sql.ref<string>(parent.column);
  const countQuery = selectWhere(db, listing.table, [
    db.engine.isIn(parent.column, parent.ids),
    ...conditions,
  ])
    .select([column.as('id'), sql<number>`count(*)`.as('count')])
    .groupBy(column);
  let counts: Promise<Map<string, { count: number }>> | undefined;
  const countOf = async (id: string) =>
    (await (counts ??= db.scan(countQuery).then((all) => byId([...all])))).get(id)?.count ?? 0;
  return new Map(parent.ids.map((id) => [id, plan.page(groups.get(id) ?? [], toNode, () => countOf(id))]));
}
