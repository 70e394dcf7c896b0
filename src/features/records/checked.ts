import { refuseIfAny } from '../../errors.js';
import { check, type CheckOptions, problemsWithStored } from '../../validation/check.js';
import type { Loc, Problem } from '../../validation/problem.js';
import { type InputClass, shapeOf } from '../../validation/shape.js';

/** The tidied value, or a refusal with all its problems. */
export function checked<T extends object>(target: InputClass<T>, value: unknown, options?: CheckOptions): T {
  const { valid, problems } = check(shapeOf(target), value, options);
  refuseIfAny(problems);
  return valid as T;
}

/** What a checked input breaks once it is laid over its record, which must have been read under its lock. */
export const problemsOver = (stored: object, target: InputClass, input: object, loc: Loc = ['input']) =>
  problemsWithStored(shapeOf(target), input, stored, loc);

/** The same for many updates. */
export async function problemsOverStored(
  target: InputClass,
  locked: Map<string, object>,
  updates: { id: string; input: object }[],
  locOf: (index: number) => Loc,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const [index, { id, input }] of updates.entries()) {
    const stored = locked.get(id);
    if (stored) problems.push(...(await problemsOver(stored, target, input, [...locOf(index), 'input'])));
  }
  return problems;
}
