import type { Problem } from '../../validation/problem.js';
import { maximum, minimum } from '../../validation/rule.js';
import { BySettings } from '../../validation/traits.js';

/** Within the store's bounds, and optional where the store says so. */
export const Age = () =>
  BySettings(({ minAge, maxAge, ageOptional }) => ({
    optional: ageOptional,
    rules: [
      { ...minimum(minAge), each: false, passes: (age) => (age as number) >= minAge },
      { ...maximum(maxAge), each: false, passes: (age) => (age as number) <= maxAge },
    ],
  }));

const AGE_OPTIONAL_HINT = '--age-optional lets users have no age';

const HINTS: Record<string, string> = {
  missing: AGE_OPTIONAL_HINT,
  greater_than_equal: '--min-age sets the limit',
  less_than_equal: '--max-age sets the limit',
};

/** For problems in a file, whose reader is often the one who can change the setting. */
export function namingAgeFlag(problem: Problem): Problem {
  const field = problem.loc.at(-1);
  const hint = field === 'age' || field === 'dateOfBirth' ? HINTS[problem.type] : undefined;
  return hint && !problem.msg.includes(hint) ? { ...problem, msg: `${problem.msg} (${hint})` } : problem;
}
