import { Checker, type CheckOptions, type Fields } from './checker.js';
import { isObject } from './object-rules.js';
import { type Loc, MAX_PROBLEMS, type Problem } from './problem.js';
import { heard } from './record-rules.js';
import type { Shape } from './shape.js';

export type { CheckOptions };

/** `valid` holds the tidied fields that passed: the whole value when there are no problems. */
export interface Checked {
  valid: Fields;
  problems: Problem[];
}

function resultOf({ problems, pending }: Checker, valid: Fields): Checked | Promise<Checked> {
  if (pending.length === 0) return { valid, problems };
  return Promise.all(pending).then((later) => ({
    valid,
    problems: [...problems, ...later.flat()].slice(0, MAX_PROBLEMS),
  }));
}

/** Gives a promise only when a validator does, so that the usual case waits for nothing. */
export function checkFully(
  shape: Shape,
  value: unknown,
  options: CheckOptions = {},
): Checked | Promise<Checked> {
  const checker = new Checker(options);
  if (isObject(value))
    return resultOf(checker, checker.fields(shape, value, options.stored as Fields | undefined).valid);
  checker.object(shape, value, undefined);
  return resultOf(checker, {});
}

/** For classes without asynchronous validators. */
export function check(shape: Shape, value: unknown, options?: CheckOptions): Checked {
  const result = heard(checkFully(shape, value, options));
  if (!(result instanceof Promise)) return result;
  throw new Error(`${shape.name} has an asynchronous validator, so it needs checkFully.`);
}

/** For an input that has passed: the rules across its fields, now that the stored record is at hand. */
export async function problemsWithStored(
  shape: Shape,
  input: object,
  stored: object,
  loc: Loc,
): Promise<Problem[]> {
  const checker = new Checker({ loc });
  const valid = Object.fromEntries(Object.entries(input).filter(([, value]) => value !== undefined));
  checker.record(shape, { valid, failed: [], stored: stored as Fields });
  return (await resultOf(checker, valid)).problems;
}
