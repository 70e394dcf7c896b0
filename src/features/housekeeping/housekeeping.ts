import type { Logger } from 'pino';
import type { Runtime } from '../../graphql/context.js';
import { repeat } from '../../repeat.js';
import { SWEEPS } from './sweeps.js';

const FIRST_ROUND_MS = 10_000;
const INTERVAL_MS = 5 * 60 * 1000;

/** Runs the sweeps soon after the start, and then every few minutes. Gives the function that stops it. */
export async function startHousekeeping(runtime: Runtime, log: Logger): Promise<() => Promise<void>> {
  const warn = (sweep: string) => (err: unknown) => log.warn({ err, sweep }, 'housekeeping failed');
  // What a crash left half written goes before the first request.
  await SWEEPS.exports(runtime).catch(warn('exports'));
  return repeat(FIRST_ROUND_MS, async (signal) => {
    for (const [name, sweep] of Object.entries(SWEEPS))
      if (!signal.aborted) await sweep(runtime, signal).catch(warn(name));
    return INTERVAL_MS;
  });
}
