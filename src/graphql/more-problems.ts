import type { Store } from '../db/store.js';
import { repeatProblems, type UniqueField } from '../db/unique.js';
import { check } from '../validation/check.js';
import { type InputClass, shapeOf } from '../validation/shape.js';
import type { Context } from './context.js';
import { WhenRefused } from './guards.js';
import { MAX_BULK } from './record.input.js';

/** For an update: the rules across fields, as they stand with the stored record. */
export function AlsoAgainstStored(
  input: InputClass,
  find: (db: Store, id: string) => Promise<object | undefined>,
) {
  return WhenRefused(async ({ db }: Context, { valid, given }) => {
    const stored = typeof valid.id === 'string' ? await find(db, valid.id) : undefined;
    return stored ? check(shapeOf(input), given.input, { loc: ['input'], stored }).problems : [];
  });
}

/** For a bulk create: the items that repeat each other's unique values. */
export function AlsoRepeats(input: InputClass, fields: UniqueField[]) {
  return WhenRefused((_, { given: { inputs } }) => {
    const items = Array.isArray(inputs)
      ? inputs.slice(0, MAX_BULK).map((item) => check(shapeOf(input), item).valid)
      : [];
    return repeatProblems(fields, items, (index) => ['inputs', index]);
  });
}
