import { type CodedError, refusal } from '../errors.js';
import { problemAt, valueError } from '../validation/problem.js';

/** A fault of the whole file. No row can be trusted, so it is refused even when bad rows are to be skipped. */
export const unreadableFile = (msg: string): CodedError => refusal([problemAt(['csv'], valueError(msg))]);

/** How an option is spelt on each road into an import. */
export function optionHint(name: string, values: string): string {
  return `set the ${name} option (--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}) to ${values}`;
}
