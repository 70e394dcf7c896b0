import type { Logger } from 'pino';
import type { Runtime } from '../../graphql/context.js';
import { SWEEPS } from './sweeps.js';

const FIRST_ROUND_MS = 10_000;
const INTERVAL_MS = 5 * 60 * 1000;

/** Runs the sweeps soon after the start, and then every few minutes. Gives the function that stops it. */
export async function startHousekeeping(runtime: Runtime, log: Logger): Promise<() => Promise<void>> {
  const stopping = new AbortController();
  const warn = (sweep: string) => (err: unknown) => log.warn({ err, sweep }, 'housekeeping failed');
  let running: Promise<void> | undefined;
  let timer: NodeJS.Timeout;

  async function round(): Promise<void> {
    for (const [name, sweep] of Object.entries(SWEEPS))
      if (!stopping.signal.aborted) await sweep(runtime, stopping.signal).catch(warn(name));
    if (!stopping.signal.aborted) roundAfter(INTERVAL_MS);
  }
  function roundAfter(ms: number): void {
    timer = setTimeout(() => void (running = round()), ms).unref();
  }

  // What a crash left half written goes before the first request.
  await SWEEPS.exports(runtime).catch(warn('exports'));
  roundAfter(FIRST_ROUND_MS);
  return async () => {
    stopping.abort();
    clearTimeout(timer);
    await running;
  };
}
