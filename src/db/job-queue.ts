import type { CodedError } from '../errors.js';

/**
 * Runs a few jobs at a time, and refuses one that has waited too long or finds too many waiting. Every request for
 * a page makes one, so it is lighter than p-limit's.
 */
export class JobQueue {
  private readonly waiting: (() => void)[] = [];

  constructor(
    private freeSlots: number,
    private readonly timeoutMs: number,
    private readonly maxWaiting: number,
    private readonly refusal: (timeoutMs: number) => CodedError,
  ) {}

  async run<T>(job: () => Promise<T>): Promise<T> {
    if (this.waiting.length >= this.maxWaiting) throw this.refusal(this.timeoutMs);
    const isLate = this.freeSlots-- <= 0 && (await this.wait()) >= this.timeoutMs;
    try {
      if (isLate) throw this.refusal(this.timeoutMs);
      return await job();
    } finally {
      this.freeSlots++;
      this.waiting.shift()?.();
    }
  }

  /** Gives the milliseconds that it took to get a slot. */
  private wait(): Promise<number> {
    const start = performance.now();
    return new Promise((resolve) => this.waiting.push(() => resolve(performance.now() - start)));
  }
}
