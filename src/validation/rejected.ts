import type { Issue } from './problem.js';

/** Stands in for a value that is already known to be wrong, such as a literal of the wrong kind. */
export class Rejected {
  constructor(
    readonly input: unknown,
    readonly issue?: Issue,
  ) {}
}
