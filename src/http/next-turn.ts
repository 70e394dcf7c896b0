import { setImmediate } from 'node:timers/promises';

/** After a turn that nobody shared, this many requests go on at once before another one looks for company. */
const GO_ALONE = 15;

let turn: Promise<void> | undefined;
let sharers = 0;
let unhindered = 0;

/**
 * Resolves for all its callers at once, when the event loop has read every waiting socket. Requests then go
 * through each stage side by side, while that stage's code is in the processor's cache.
 */
export function sharedNextTurn(): Promise<void> {
  sharers++;
  return (turn ??= setImmediate().then(() => {
    unhindered = sharers === 1 ? GO_ALONE : 0;
    sharers = 0;
    turn = undefined;
  }));
}

/** The same, unless requests have been coming one at a time. */
export const waitForCompany = () => (!turn && unhindered-- > 0 ? undefined : sharedNextTurn());
