import { LRUCache } from 'lru-cache';
import { systemCode } from '../../errors.js';
import type { Connection, Row } from '../engine.js';
import { scanQueue, scanTooLong } from '../scans.js';
import { CANCELLED } from './postgres-errors.js';
import type { Sessions } from './sessions.js';

const QUICK_MS = 100;
/** On a busy machine any statement is slow now and then. */
const SLOW_RUNS_FORGIVEN = 2;

/**
 * Reads that can scan leave a fifth of the pool to lookups and writes. Most of their share is kept for
 * statements that were quick of late, so that ordinary pages do not queue behind slow ones.
 */
export function postgresScans(
  sessions: Sessions,
  poolSize: number,
  timeoutMs: number,
): Pick<Connection, 'scan' | 'scanLimits'> {
  const slots = Math.max(1, Math.floor(poolSize * 0.8));
  const slowSlots = Math.ceil(slots / 4);
  const anyScan = scanQueue(slots, timeoutMs);
  const slowScan = scanQueue(slowSlots, timeoutMs);
  const quick = new LRUCache<string, number>({
    max: 500,
    maxSize: 500_000,
    sizeCalculation: (_, text) => text.length,
  });

  const read = (text: string, parameters: readonly unknown[]): Promise<Row[]> =>
    sessions.use(async (session) => {
      const start = performance.now();
      try {
        return await session.queryAlone(text, parameters);
      } catch (error) {
        // An operator's cancellation has the same code, but comes sooner.
        const isLate = performance.now() - start >= timeoutMs;
        throw isLate && systemCode((error as Error).cause) === CANCELLED ? scanTooLong(timeoutMs) : error;
      } finally {
        const credit = performance.now() - start < QUICK_MS ? SLOW_RUNS_FORGIVEN : (quick.get(text) ?? 0) - 1;
        if (credit < 0) quick.delete(text);
        else quick.set(text, credit);
      }
    });

  return {
    scanLimits: { slotsPerRequest: Math.ceil(slowSlots / 2), timeoutMs },
    scan(text, parameters) {
      const run = () => anyScan.run(() => read(text, parameters));
      return quick.has(text) ? run() : slowScan.run(run);
    },
  };
}
