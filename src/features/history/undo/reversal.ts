import { type Issue, type Loc, type Problem, problemAt } from '../../../validation/problem.js';
import { isSameValue } from '../../records/field-changes.js';

/** Something as a change set found it, as the set left it, and as it is today. */
export interface States<Value> {
  before: Value;
  after: Value;
  current: Value;
}

export const mismatch = (msg: string): Issue => ({ type: 'version_mismatch', msg });
export const cannotUndo = (msg: string): Issue => ({ type: 'cannot_undo', msg });

export const CHANGED_SINCE = mismatch('Has been changed since');
export const DELETED_SINCE = mismatch('Has been deleted since');

/** Works out one record's way back, and gathers what stands in it. */
export class Reversal {
  readonly problems: Problem[] = [];

  constructor(
    readonly loc: Loc,
    /** The paths that later changes have touched. */
    readonly touched: Set<string>,
  ) {}

  refuse(place: Loc, issue: Issue, input?: unknown): void {
    this.problems.push(problemAt([...this.loc, ...place], issue, input));
  }

  /** The earlier values of the fields that the set changed, in the record or in one of its variants. */
  earlierValues<Value>(
    fields: readonly (keyof Value & string)[],
    { before, after, current }: States<Value>,
    variantId?: string,
  ): Partial<Value> {
    const values: Partial<Value> = {};
    for (const field of fields) {
      if (isSameValue(before[field], after[field])) continue;
      const path = variantId ? `${variantId}.${field}` : field;
      if (this.touched.has(path) || !isSameValue(after[field], current[field]))
        this.refuse(variantId ? ['variants', variantId, field] : [field], CHANGED_SINCE, current[field]);
      else values[field] = before[field];
    }
    return values;
  }

  /** Goes back by the same amount, so that sales since then stay. */
  stockCount({ before, after, current }: States<{ stockCount: number }>, place: Loc): number {
    const added = after.stockCount - before.stockCount;
    const available = current.stockCount;
    if (added <= available) return available - added;
    const msg = `Cannot go back by ${added}, with ${available} in stock`;
    this.refuse([...place, 'stockCount'], { type: 'insufficient_stock', msg, ctx: { available } });
    return available;
  }
}
