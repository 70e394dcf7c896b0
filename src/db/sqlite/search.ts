import { sql } from 'kysely';
import type { Condition, Row } from '../engine.js';
import { trigramsOf } from '../search-keys.js';
import type { SearchableTable } from '../tables.js';

const MAX_CANDIDATES = 5000;
const AMONG_CANDIDATES = /\w+\.row_id in \(select value from json_each\(\?\)\)/g;

/** A parameter that stands for the rows that have all these trigrams. Plain, so that it can cross to a thread. */
export interface Search {
  table: SearchableTable;
  trigrams: string[];
}

export const isSearch = (parameter: unknown): parameter is Search =>
  typeof parameter === 'object' && parameter !== null && 'trigrams' in parameter;

/** Asks nothing of the index yet: that is done where the statement runs. */
export function containsAll(table: SearchableTable, words: string[]): Condition {
  const search: Search = { table, trigrams: trigramsOf(words) };
  const conditions = words.map((word) => sql`instr(${sql.table(table)}.search_text, ${word}) > 0`);
  if (search.trigrams.length > 0)
    conditions.unshift(sql`${sql.raw(table)}.row_id in (select value from json_each(${search}))`);
  return sql`(${sql.join(conditions, sql` and `)})`;
}

type Query = (text: string, parameters: unknown[]) => Row[];

function candidates(query: Query, { table, trigrams }: Search): string | null {
  const match = trigrams.map((trigram) => `"${trigram.replaceAll('"', '""')}"`).join(' ');
  const rows = query(
    `select rowid from ${table}_search(?) union all select row_id from ${table}_search_waiting limit ${MAX_CANDIDATES + 1}`,
    [match],
  );
  return rows.length > MAX_CANDIDATES ? null : JSON.stringify(rows.map((row) => row.rowid));
}

/**
 * The index narrows a search to the rows that have all its trigrams or are not in it yet. When that leaves many,
 * walking the sort order finds a page sooner than collecting them would. SQLite's planner cannot tell the two apart.
 */
export function withCandidates(
  query: Query,
  text: string,
  parameters: readonly unknown[],
): [string, readonly unknown[]] {
  if (!parameters.some(isSearch)) return [text, parameters];
  const lists = parameters.filter(isSearch).map((search) => candidates(query, search));
  let [inText, inParameters] = [0, 0];
  return [
    text.replace(AMONG_CANDIDATES, (condition) => (lists[inText++] === null ? '? is null' : condition)),
    parameters.map((parameter) => (isSearch(parameter) ? lists[inParameters++] : parameter)),
  ];
}
