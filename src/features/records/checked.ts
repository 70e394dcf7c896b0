import { refuseIfAny } from '../../errors.js';
import { check, type CheckOptions } from '../../validation/check.js';
import { type InputClass, shapeOf } from '../../validation/shape.js';

/** The tidied value, or a refusal with all its problems. */
export function checked<T extends object>(target: InputClass<T>, value: unknown, options?: CheckOptions): T {
  const { valid, problems } = check(shapeOf(target), value, options);
  refuseIfAny(problems);
  return valid as T;
}
