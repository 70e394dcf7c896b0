import { sql } from 'kysely';
import { type Loc, type Problem, problemAt } from '../validation/problem.js';
import { groupBy } from './group-by.js';
import type { Store } from './store.js';
import type { RecordTable } from './tables.js';

/** A field whose values may not repeat, and the column that holds them in comparable form. */
export interface UniqueField<Name extends string = string> {
  field: Name;
  column: string;
  keyOf(value: string): string;
  /** Chosen by the server a moment ago. If one is taken since, the constraint fails and the write chooses again. */
  chosen?: ReadonlySet<string>;
}

/** The ids of the records that hold these keys, by key. */
export async function ownersOf(
  db: Store,
  table: RecordTable,
  column: string,
  keys: string[],
): Promise<Map<string, string>> {
  if (keys.length === 0) return new Map();
  // Most writes have one, and this spares them the query builder and a list.
  if (keys.length === 1) {
    const text = `select id from ${table} where ${column} = ${db.engine.placeholder(1)}`;
    return new Map((await db.raw<{ id: string }>(text, keys)).map(({ id }) => [keys[0] as string, id]));
  }
  const query = db.sql
    .selectFrom(table)
    .select(['id', sql.ref<string>(column).as('key')])
    .where(db.engine.isIn(column, keys));
  return new Map((await db.all(query)).map(({ id, key }) => [key, id]));
}

export const inIndexOrder = (found: [index: number, problem: Problem][]) =>
  found.sort(([a], [b]) => a - b).map(([, problem]) => problem);

/** Every item of a list that shares a unique value with another item. */
export function repeatProblems(
  fields: UniqueField[],
  items: Record<string, unknown>[],
  locOf: (index: number) => Loc,
): Problem[] {
  const found: [number, Problem][] = [];
  for (const unique of items.length > 1 ? fields : []) {
    const given = items.flatMap((item, index) => {
      const value = item[unique.field];
      return typeof value === 'string' ? { index, value } : [];
    });
    for (const group of groupBy(given, ({ value }) => unique.keyOf(value)).values()) {
      for (const [place, { index, value }] of group.length > 1 ? group.entries() : []) {
        const issue = { type: 'unique', msg: `Is the same as in item ${group[place === 0 ? 1 : 0]?.index}` };
        found.push([index, problemAt([...locOf(index), unique.field], issue, value)]);
      }
    }
  }
  return inIndexOrder(found);
}
