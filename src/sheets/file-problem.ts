import { type CodedError, refusal } from '../errors.js';
import { type Issue, problemAt, valueError } from '../validation/problem.js';

/** A fault of the whole file. No row can be trusted, so it is refused even when bad rows are to be skipped. */
export const unreadableFile = (fault: string | Issue): CodedError =>
  refusal([problemAt(['csv'], typeof fault === 'string' ? valueError(fault) : fault)]);

/** How an option is spelt on each road into an import. */
export function optionHint(name: string, values: string): string {
  return `set the ${name} option (--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}) to ${values}`;
}

/** Tells a client which option settles an issue, so that it can offer the choices. */
export const settledBy = (issue: Issue, option: string, choices: string[]): Issue => ({
  ...issue,
  ctx: { ...issue.ctx, option, choices: choices.join(',') },
});
