import { setImmediate } from 'node:timers/promises';

let turn: Promise<void> | undefined;

/**
 * Resolves for all its callers at once, when the event loop has read every waiting socket. Requests then go
 * through each stage side by side, while that stage's code is in the processor's cache.
 */
export function sharedNextTurn(): Promise<void> {
  return (turn ??= setImmediate().then(() => (turn = undefined)));
}
