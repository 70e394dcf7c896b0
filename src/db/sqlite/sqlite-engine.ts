import { sql, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import { type Condition, type Engine, queryBuilder } from '../engine.js';
import type { SearchableTable } from '../tables.js';
import type { SqliteFile } from './sqlite-file.js';

const builder = queryBuilder({
  createAdapter: () => new SqliteAdapter(),
  createIntrospector: (db) => new SqliteIntrospector(db),
  createQueryCompiler: () => new SqliteQueryCompiler(),
});

const MAX_CANDIDATES = 5000;
const MAX_TRIGRAMS = 32;

const listOf = (values: readonly unknown[]) => sql`json_each(${JSON.stringify(values)})`;

/** Every other one and the last: they narrow the search as well as all would, from half the index. */
function trigramsOf(word: string): string[] {
  const letters = [...word];
  const all = letters.slice(2).map((_, index) => letters.slice(index, index + 3).join(''));
  return all.filter((_, index) => index % 2 === 0 || index === all.length - 1);
}

/**
 * The index narrows a search to the rows that have all its trigrams. When that leaves many, walking the
 * sort order finds a page sooner than collecting them would. SQLite's planner cannot tell which case it has.
 */
function candidates(file: SqliteFile, table: SearchableTable, words: string[]): Condition[] {
  const trigrams = [...new Set(words.flatMap(trigramsOf))].slice(0, MAX_TRIGRAMS);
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
