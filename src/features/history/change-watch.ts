import { setTimeout as sleep } from 'node:timers/promises';
import { logBounds } from '../../db/log-order.js';
import type { Store } from '../../db/store.js';
import { changeSetsWritten } from '../records/change-set.js';

// Asking works behind any connection pooler and on SQLite, where LISTEN does not.
const POLL_MS = 30;
// Lets the commits of a busy server share one look.
const REST_MS = 10;
const RETRY_MS = 500;

interface Waiter {
  after: number;
  wake(newest: number): void;
}

/** Looks for new changes on behalf of all of a server's followers, and only while one is waiting. */
class ChangeWatch {
  private readonly waiters = new Set<Waiter>();
  private newest = 0;
  private running = false;
  private nudged = false;
  private endPause: (() => void) | undefined;

  constructor(private readonly db: Store) {}

  beyond(after: number, signal: AbortSignal): Promise<number> {
    if (signal.aborted) return Promise.resolve(after);
    if (this.newest > after) return Promise.resolve(this.newest);
    return new Promise((resolve) => {
      const abort = () => waiter.wake(after);
      const waiter: Waiter = {
        after,
        wake: (newest) => {
          this.waiters.delete(waiter);
          signal.removeEventListener('abort', abort);
          resolve(newest);
        },
      };
      signal.addEventListener('abort', abort);
      this.waiters.add(waiter);
      if (!this.running) void this.run();
    });
  }

  private readonly nudge = () => {
    this.nudged = true;
    this.endPause?.();
  };

  private async run(): Promise<void> {
    this.running = true;
    changeSetsWritten.subscribe(this.nudge);
    while (this.waiters.size > 0) {
      this.nudged = false;
      await this.look();
      await sleep(REST_MS, undefined, { ref: false });
      if (!this.nudged) await this.pause();
    }
    changeSetsWritten.unsubscribe(this.nudge);
    this.running = false;
  }

  private async look(): Promise<void> {
    try {
      this.newest = (await logBounds(this.db)).newest;
    } catch {
      // Followers wait out a database that is down. Requests and /ready report it.
      await sleep(RETRY_MS, undefined, { ref: false });
    }
    for (const waiter of this.waiters) if (this.newest > waiter.after) waiter.wake(this.newest);
  }

  private pause(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, POLL_MS).unref();
      this.endPause = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}

const watches = new WeakMap<Store, ChangeWatch>();

/** Gives a later position that the log has reached, as soon as there is one. When aborted, gives `after`. */
export function positionBeyond(db: Store, after: number, signal: AbortSignal): Promise<number> {
  const watch = watches.get(db) ?? new ChangeWatch(db);
  watches.set(db, watch);
  return watch.beyond(after, signal);
}
