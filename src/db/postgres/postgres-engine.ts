import { PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler, sql } from 'kysely';
import { type Engine, jsonPairs, queryBuilder } from '../engine.js';
import { trigramsOf } from '../search-keys.js';

export const NO_TIMEOUT = 'set local statement_timeout = 0; set local lock_timeout = 0';

const LONG_WRITE = "hashtextextended('stockroom:long write', 0)";
export const IS_LONG_WRITE_OPEN = `select 1 where not pg_try_advisory_xact_lock(${LONG_WRITE})`;

const likePattern = (word: string) => `%${word.replace(/[\\%_]/g, '\\$&')}%`;

export const postgresEngine: Engine = {
  name: 'postgres',
  builder: queryBuilder({
    createAdapter: () => new PostgresAdapter(),
    createIntrospector: (db) => new PostgresIntrospector(db),
    createQueryCompiler: () => new PostgresQueryCompiler(),
  }),
  insert: 'insert',
  placeholder: (position) => `$${position}`,
  isIn: (column, values) => sql`${sql.ref(column)} = any(${values})`,
  containsAll(table, words) {
    const text = sql`${sql.table(table)}.search_text`;
    const indexed = trigramsOf(words).map((trigram) => sql`${text} like ${likePattern(trigram)}`);
    const exact = words.map((word) => sql`strpos(${text}, ${word}) > 0`);
    return sql`(${sql.join([...indexed, ...exact], sql` and `)})`;
  },
  contains: (column, text) => sql`strpos(${sql.ref(column)}, ${text}) > 0`,
  jsonRows: (columns, orderBy) =>
    `json_agg(json_build_object(${jsonPairs(columns)}) order by ${orderBy})::text`,
  perParent: (table, parentIds, ids) =>
    sql`select child.* from unnest(${parentIds}::uuid[]) as parent(value)
        cross join lateral ${ids(sql`parent.value`)} page join ${sql.table(table)} child on child.id = page.id`,
  hasTable: (name) =>
    sql`select 1 from pg_tables where schemaname = current_schema() and tablename = ${name}`,
  // The weaker lock lets other transactions go on adding rows that refer to these.
  locking: (query) => query.forNoKeyUpdate() as typeof query,
  exclusive: (name) => sql`select pg_advisory_xact_lock(hashtextextended(${`stockroom:${name}`}, 0))`,
  announceLongWrite: sql.raw(`select pg_advisory_xact_lock_shared(${LONG_WRITE})`),
  withoutTimeout: sql.raw(NO_TIMEOUT),
  refreshStatistics: (table) => sql`analyze ${sql.table(table)}`,
};
