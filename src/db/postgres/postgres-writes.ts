import { CodedError, systemCode, unavailable } from '../../errors.js';
import { type Connection, PATIENCE } from '../engine.js';
import { JobQueue } from '../job-queue.js';
import { IS_LONG_WRITE_OPEN } from './postgres-engine.js';
import { CANCELLED, LOCK_TIMEOUT, retrying } from './postgres-errors.js';
import type { Session } from './session.js';
import type { Sessions } from './sessions.js';

const WAITED_IN_QUEUE = new Error('No connection for writes came free in time.');

// Second in line for a row, a statement waits for two locks, and so meets its own time-out first.
const onlyWaited = (error: unknown) =>
  error instanceof CodedError &&
  (error.cause === WAITED_IN_QUEUE || [LOCK_TIMEOUT, CANCELLED].includes(systemCode(error.cause) ?? ''));

/** Writes that wait for a lock keep their connections, so they leave two fifths of the pool to reads. */
export function postgresWrites(
  sessions: Sessions,
  poolSize: number,
  timeoutMs: number,
): Connection['transaction'] {
  const queue = new JobQueue(Math.ceil(poolSize * 0.6), timeoutMs, Infinity, () =>
    unavailable('Too many writes are waiting.', WAITED_IN_QUEUE),
  );
  let longWriteSeenAt = -Infinity;

  async function longWriteWasOpenSince(start: number): Promise<boolean> {
    const rows = await sessions.use((session) => session.queryAlone(IS_LONG_WRITE_OPEN, []));
    if (rows.length > 0) longWriteSeenAt = performance.now();
    return longWriteSeenAt > start;
  }

  async function run<T>(work: (connection: Connection) => Promise<T>): Promise<T> {
    let used: Session | undefined;
    const attempt = () => sessions.use((session) => retrying(() => (used = session).outermost(work)));
    try {
      return await attempt();
    } catch (error) {
      // A new connection may find the database writable again.
      if (used?.wasReadOnly) return attempt();
      throw error;
    }
  }

  return async (work) => {
    const start = performance.now();
    for (;;) {
      try {
        return await queue.run(() => run(work));
      } catch (error) {
        const mayWait = onlyWaited(error) && performance.now() - start < PATIENCE * timeoutMs;
        if (!mayWait || !(await longWriteWasOpenSince(start))) throw error;
      }
    }
  };
}
