import type { Row } from '../engine.js';
import type { SearchableTable } from '../tables.js';

// The threads and processes that only read load this file, and start far sooner without Kysely.

const MAX_CANDIDATES = 5000;
const AMONG_CANDIDATES = /\w+\.row_id in \(select value from json_each\(\?\)\)/g;

/** A parameter that stands for the rows that have all these trigrams. Plain, so that it can cross to a thread. */
export interface Search {
  table: SearchableTable;
  trigrams: string[];
}

export const isSearch = (parameter: unknown): parameter is Search =>
  typeof parameter === 'object' && parameter !== null && 'trigrams' in parameter;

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
