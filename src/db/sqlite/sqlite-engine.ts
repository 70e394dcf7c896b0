import { sql, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import { type Condition, type Engine, jsonPairs, queryBuilder } from '../engine.js';
import { trigramsOf } from '../search-keys.js';
import type { SearchableTable } from '../tables.js';
import type { Search } from './search.js';

const builder = queryBuilder({
  createAdapter: () => new SqliteAdapter(),
  createIntrospector: (db) => new SqliteIntrospector(db),
  createQueryCompiler: () => new SqliteQueryCompiler(),
});

const listOf = (values: readonly unknown[]) => sql`json_each(${JSON.stringify(values)})`;

/** Asks nothing of the index yet: `withCandidates` does that where the statement runs. */
function containsAll(table: SearchableTable, words: string[]): Condition {
  const search: Search = { table, trigrams: trigramsOf(words) };
  const conditions = words.map((word) => sql`instr(${sql.table(table)}.search_text, ${word}) > 0`);
  if (search.trigrams.length > 0)
    conditions.unshift(sql`${sql.raw(table)}.row_id in (select value from json_each(${search}))`);
  return sql`(${sql.join(conditions, sql` and `)})`;
}

export const sqliteEngine: Engine = {
  name: 'sqlite',
  builder,
  // Otherwise each statement copies every page that it changes to a file, to be able to undo itself alone.
  insert: 'insert or fail',
  placeholder: () => '?',
  isIn: (column, values) =>
    values.length === 1
      ? sql`${sql.ref(column)} = ${values[0]}`
      : sql`${sql.ref(column)} in (select value from ${listOf(values)})`,
  containsAll,
  contains: (column, text) => sql`instr(${sql.ref(column)}, ${text}) > 0`,
  // Joined to nothing, or an outer JSON function would take it for a list instead of text.
  jsonRows: (columns, orderBy) =>
    `json_group_array(json_object(${jsonPairs(columns)}) order by ${orderBy}) || ''`,
  perParent: (table, parentIds, ids) =>
    sql`select child.* from ${listOf(parentIds)} parent cross join ${sql.table(table)} child
          on child.id in ${ids(sql`parent.value`)}`,
  hasTable: (name) => sql`select 1 from sqlite_schema where type = 'table' and name = ${name}`,
  // There is one writer at a time, so nothing needs a lock of its own.
  locking: (query) => query,
  exclusive: () => undefined,
  refreshStatistics: () => undefined,
};
