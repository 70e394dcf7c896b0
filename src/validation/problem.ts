export type Loc = readonly (string | number)[];

/** What is wrong with a value. `type` and the keys of `ctx` are pydantic's. */
export interface Issue {
  type: string;
  msg: string;
  ctx?: Record<string, string | number>;
}

export interface Problem extends Issue {
  loc: Loc;
  input?: string | number | boolean | null;
}

export const MAX_PROBLEMS = 100;
const MAX_ECHO = 200;
const MAX_SUMMARIZED = 10;

export const MISSING: Issue = { type: 'missing', msg: 'Field required' };
export const TAKEN: Issue = { type: 'unique', msg: 'Is already taken' };

export function valueError(msg: string): Issue {
  return { type: 'value_error', msg, ctx: { error: msg } };
}

export function notFound(noun: string): Issue {
  return { type: 'not_found', msg: `Matches no ${noun}` };
}

export function clip(text: string): string {
  return text.length <= MAX_ECHO ? text : [...text.slice(0, 2 * MAX_ECHO)].slice(0, MAX_ECHO).join('');
}

/** Only scalars are echoed: an object could hold a password. */
export function problemAt(loc: Loc, { type, msg, ctx }: Issue, input?: unknown): Problem {
  const problem: Problem = { loc, type, msg };
  if (typeof input === 'string') problem.input = clip(input);
  else if (input === null || typeof input === 'boolean') problem.input = input;
  else if (typeof input === 'number' && Number.isFinite(input)) problem.input = input;
  if (ctx) problem.ctx = ctx;
  return problem;
}

/** Keeps the first problem at each place. */
export function onePerPlace(problems: Problem[]): Problem[] {
  const firsts = new Map<string, Problem>();
  for (const problem of problems) {
    const place = JSON.stringify(problem.loc);
    if (!firsts.has(place)) firsts.set(place, problem);
  }
  return [...firsts.values()];
}

export function pathOf(loc: Loc): string {
  return loc
    .map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step))
    .join('');
}

function predicateOf({ msg }: Problem): string {
  return msg === MISSING.msg ? 'is required' : msg.charAt(0).toLowerCase() + msg.slice(1);
}

export function summarize(problems: Problem[]): string {
  const parts = problems
    .slice(0, MAX_SUMMARIZED)
    .map((problem) => `${pathOf(problem.loc)} ${predicateOf(problem)}`);
  if (problems.length > MAX_SUMMARIZED) parts.push(`and ${problems.length - MAX_SUMMARIZED} more`);
  return `${problems.length} invalid input${problems.length === 1 ? '' : 's'}: ${parts.join('; ')}`;
}
