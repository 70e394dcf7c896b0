import { MAX_INT } from '../../validation/leaf.js';
import { type Loc, MISSING, type Problem, problemAt, valueError } from '../../validation/problem.js';
import type { StockChange } from './stock.args.js';

type Given = Partial<Record<keyof StockChange, unknown>>;

/** Of each group exactly one must be given. */
function choiceProblems(given: Given, fields: (keyof StockChange)[], wanted: string, loc: Loc): Problem[] {
  const [first, ...others] = fields.filter((field) => given[field] != null);
  if (!first)
    return [
      problemAt([...loc, fields[0] as string], { ...MISSING, msg: `Must be given, or else ${wanted}` }),
    ];
  return others.map((field) =>
    problemAt([...loc, field], valueError(`Must not be given together with ${first}`), given[field]),
  );
}

/** What is wrong with a change whatever is in stock. */
export function formProblems(given: Given, loc: Loc): Problem[] {
  const byId = given.variantId == null ? 'productId' : 'variantId';
  return [
    ...choiceProblems(given, ['sku', 'barcode', byId], 'barcode, productId or variantId', loc),
    ...choiceProblems(given, ['by', 'to'], 'to', loc),
  ];
}

/** The units that a change moves, for an item with `count` whose product has `total`. */
export function unitsMoved(
  { by, to, expectedCount }: StockChange,
  count: number,
  total: number,
  loc: Loc,
): number | Problem {
  if (expectedCount != null && expectedCount !== count) {
    const issue = {
      type: 'version_mismatch',
      msg: `Is not the current count, ${count}`,
      ctx: { current_count: count },
    };
    return problemAt([...loc, 'expectedCount'], issue, expectedCount);
  }
  const [field, value, start] = by == null ? ['to', to as number, count] : ['by', by, 0];
  const units = value - start;
  if (count + units < 0) {
    const issue = {
      type: 'insufficient_stock',
      msg: `Takes more than the ${count} in stock`,
      ctx: { available: count },
    };
    return problemAt([...loc, field], issue, value);
  }
  const le = MAX_INT - total + start;
  if (value <= le) return units;
  return problemAt(
    [...loc, field],
    { type: 'less_than_equal', msg: `Must be at most ${le}`, ctx: { le } },
    value,
  );
}
