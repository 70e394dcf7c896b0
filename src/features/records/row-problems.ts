import type { UniqueField } from '../../db/unique.js';
import { TEXT } from '../../validation/leaf.js';
import { type Issue, type Loc, MISSING, pathOf, type Problem, problemAt } from '../../validation/problem.js';

const MAX_KEY_LENGTH = 255;

/** A cell as a key to look up. Undefined for text that no record could have, which the rules then refuse. */
export function keyFrom(text: unknown, keyOf: (text: string) => string = String): string | undefined {
  if (typeof text !== 'string' || !text || text.length > MAX_KEY_LENGTH || TEXT.issueWith(text))
    return undefined;
  return keyOf(text.trim().normalize('NFC'));
}

export const claimKey = ({ field }: Pick<UniqueField, 'field'>, key: string) => `${field} ${key}`;

export const onRow = (row: number, field: string, issue: Issue, input?: unknown) =>
  problemAt(['row', row, field], issue, input);

/** Without a field, the rows name one record or item in different ways. */
export function repeatOf(firstRow: number, row: number, field?: string): Issue {
  const what = field ? `has the same ${field}` : 'names the same record';
  return { type: 'unique', msg: `Row ${row} ${what} as row ${firstRow}`, ctx: { first_row: firstRow } };
}

/** Gives the row and field that a place in an input came from, unless that is simply its first step. */
export type Locate = (loc: Loc) => [row: number, field: string] | undefined;

/** Moves problems from inside an input to `["row", N, field]`. */
export function onRows(problems: Problem[], row: number, locate: Locate): Problem[] {
  return problems.map((problem): Problem => {
    const [field = '', ...inside] = problem.loc;
    const place = locate(problem.loc);
    const loc = ['row', ...(place ?? [row, field])];
    if (problem.input === null) return problemAt(loc, MISSING);
    const msg = place || inside.length === 0 ? problem.msg : `${problem.msg} (at ${pathOf(problem.loc)})`;
    return { ...problem, loc, msg };
  });
}
