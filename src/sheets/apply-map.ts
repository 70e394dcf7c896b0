import { type Problem, problemAt, valueError } from '../validation/problem.js';
import { type ColumnMap, type ColumnSpec, exactKey } from './layout.js';

/** The field that `map` gives a column in order to leave it out. */
const IGNORE = 'ignore';

export interface Mapped {
  positions: Map<string, number[]>;
  /** The columns that `map` names, ignored ones too. */
  taken: Set<number>;
  problems: Problem[];
}

/** A header that is itself `#4` wins over the fourth column. */
function positionsOf(header: string, headers: string[]): number[] {
  const where = (matches: (each: string) => boolean) =>
    headers.flatMap((each, position) => (each && matches(each) ? position : []));
  const exact = where((each) => each === header);
  if (exact.length > 0) return exact;
  const number = /^#(\d+)$/.exec(header.trim())?.[1];
  if (number) return Number(number) >= 1 && Number(number) <= headers.length ? [Number(number) - 1] : [];
  const key = exactKey(header);
  return where((each) => exactKey(each) === key);
}

export function applyMap(headers: string[], columns: Record<string, ColumnSpec>, map: ColumnMap[]): Mapped {
  const mapped: Mapped = { positions: new Map(), taken: new Set(), problems: [] };
  const fields = [...Object.keys(columns), IGNORE];
  map.forEach((pair, index) => {
    const refuse = (part: keyof ColumnMap, issue: Parameters<typeof problemAt>[1]) =>
      mapped.problems.push(problemAt(['map', index, part], issue, pair[part]));
    const found = positionsOf(pair.header, headers);
    const position = found.find((each) => !mapped.taken.has(each)) ?? found[0];
    const field = fields.find((each) => each.toLowerCase() === exactKey(pair.field));
    if (position === undefined) refuse('header', valueError('Is not a header in the file'));
    if (!field) {
      const expected = fields.join(', ');
      refuse('field', { type: 'enum', msg: `Must be one of ${expected}`, ctx: { expected } });
    } else if (mapped.positions.has(field)) {
      refuse('field', valueError('Is already mapped from another header'));
    } else if (position !== undefined) {
      mapped.taken.add(position);
      if (field !== IGNORE) mapped.positions.set(field, [position]);
    }
  });
  return mapped;
}
