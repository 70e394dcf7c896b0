import { sql, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import { type Condition, type Engine, jsonPairs, queryBuilder } from '../engine.js';
import type { SearchableTable } from '../tables.js';
import { trigramsOf } from '../search-keys.js';
import type { SqliteFile } from './sqlite-file.js';

const builder = queryBuilder({
  createAdapter: () => new SqliteAdapter(),
  createIntrospector: (db) => new SqliteIntrospector(db),
  createQueryCompiler: () => new SqliteQueryCompiler(),
});

const MAX_CANDIDATES = 5000;

const listOf = (values: readonly unknown[]) => sql`json_each(${JSON.stringify(values)})`;

/**
 * The index narrows a search to the rows that have all its trigrams. When that leaves many, walking the
 * sort order finds a page sooner than collecting them would. SQLite's planner cannot tell which case it has.
 */
function candidates(file: SqliteFile, table: SearchableTable, words: string[]): Condition[] {
  const trigrams = trigramsOf(words);
  if (trigrams.length === 0) return [];
  const match = trigrams.map((trigram) => `"${trigram.replaceAll('"', '""')}"`).join(' ');
  const rows = file.query(`select rowid from ${table}_search(?) limit ${MAX_CANDIDATES + 1}`, [match]);
  if (rows.length > MAX_CANDIDATES) return [];
  return [sql`${sql.table(table)}.row_id in (select value from ${listOf(rows.map((row) => row.rowid))})`];
}

export function sqliteEngine(file: SqliteFile): Engine {
  return {
    name: 'sqlite',
    builder,
    placeholder: () => '?',
    isIn: (column, values) => sql`${sql.ref(column)} in (select value from ${listOf(values)})`,
    containsAll(table, words) {
      const exact = words.map((word) => sql`instr(${sql.table(table)}.search_text, ${word}) > 0`);
      return sql`(${sql.join([...candidates(file, table, words), ...exact], sql` and `)})`;
    },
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
}
