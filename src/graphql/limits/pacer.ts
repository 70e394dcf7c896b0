import { setImmediate as nextTurn } from 'node:timers/promises';
import { MAX_PAGE_SIZE } from '../../db/pages.js';
import { type AnswerMeter, STOPPED } from './answer-meter.js';

/** The most keys that one statement looks up, and that one request has under way. */
export const KEYS_AT_ONCE = 400;

// A full page, and a few single records beside it.
const ROWS_AT_ONCE = MAX_PAGE_SIZE + 20;

/** Loads of one kind, of which only so much may be under way. */
class Lane {
  load = 0;
  readonly waiting: { size: number; start: () => void }[] = [];

  constructor(private readonly capacity: number) {}

  fits(size: number): boolean {
    return this.load === 0 || this.load + size <= this.capacity;
  }

  startWhatFits(): void {
    while (this.waiting[0] && this.fits(this.waiting[0].size)) this.waiting.shift()?.start();
  }
}

/**
 * Spreads a large operation over many turns of the event loop, so that other requests are answered meanwhile,
 * and so that one alias's rows are counted and freed before the next one's are read. An ordinary one never waits.
 */
export class Pacer {
  private readonly roots = new Lane(ROWS_AT_ONCE);
  private readonly batches = new Lane(KEYS_AT_ONCE);
  private line: Promise<void> | undefined;
  private paused = 0;
  private isScheduled = false;

  constructor(private readonly meter: AnswerMeter) {}

  /** Runs the resolver of a query's root field, which reads about this many rows. */
  root(rows: number, resolve: () => unknown): unknown {
    const { roots } = this;
    if (roots.waiting.length === 0 && roots.fits(rows)) return this.run(roots, rows, resolve);
    return this.wait(roots, 'push', rows, resolve);
  }

  /** The latest goes first: it is the deepest, and the rows above it are held until it is done. */
  batch<T>(keys: number, load: () => Promise<T>): Promise<T> {
    const { batches } = this;
    if (batches.fits(keys)) return this.run(batches, keys, load);
    return this.wait(batches, 'unshift', keys, load) as Promise<T>;
  }

  /** For work that finds the meter due. Those who wait go on one by one, until it is due again. */
  pause(): Promise<void> {
    this.paused++;
    return (this.line = Promise.resolve(this.line).then(async () => {
      if (this.meter.isDue && !this.meter.isStopped) await nextTurn();
      this.meter.isDue = false;
      this.paused--;
      this.schedule();
    }));
  }

  private run<T>(lane: Lane, size: number, work: () => T): T {
    const result = work();
    if (!(result instanceof Promise)) return result;
    lane.load += size;
    const done = () => {
      lane.load -= size;
      this.schedule();
    };
    result.then(done, done);
    return result;
  }

  private wait(lane: Lane, end: 'push' | 'unshift', size: number, work: () => unknown): Promise<unknown> {
    return new Promise((resolve) => {
      const start = () =>
        resolve(
          new Promise((settle) => {
            if (this.meter.isStopped) throw STOPPED;
            settle(this.run(lane, size, work));
          }),
        );
      lane.waiting[end]({ size, start });
    });
  }

  private schedule(): void {
    const { roots, batches } = this;
    if (this.isScheduled || roots.waiting.length + batches.waiting.length === 0) return;
    this.isScheduled = true;
    setImmediate(() => {
      this.isScheduled = false;
      if (this.paused > 0) return;
      batches.startWhatFits();
      if (batches.load === 0) roots.startWhatFits();
    });
  }
}
