import { limitExceeded, unavailable } from '../errors.js';
import type { Connection, Row } from './engine.js';
import { JobQueue } from './job-queue.js';

const MAX_WAITING = 1000;
const MAX_KEPT_CHARACTERS = 2 * 1024 ** 2;

/** Node.js runs a longer timer after 1 ms. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

export const scanTooLong = (timeoutMs: number) =>
  limitExceeded('statementTimeoutMs', timeoutMs, 'ms for searching, counting and sorting');

const tooManyScans = () => unavailable('Too many searches and counts are waiting.');

/** For the scans of all requests. */
export const scanQueue = (slots: number, timeoutMs: number) =>
  new JobQueue(slots, timeoutMs, MAX_WAITING, tooManyScans);

function charactersIn(rows: Row[]): number {
  let count = 0;
  for (const row of rows)
    for (const column in row) count += typeof row[column] === 'string' ? row[column].length : 1;
  return count;
}

/** One request's scans: each runs once, and only a few at a time, so that other requests get their turns. */
export class RequestScans {
  // Failures are kept too, because a query that meets an error is run a second time.
  private readonly results = new Map<string, Promise<Row[]>>();
  private readonly queue: JobQueue;
  private keptCharacters = 0;

  constructor({ slotsPerRequest, timeoutMs }: Connection['scanLimits']) {
    this.queue = new JobQueue(slotsPerRequest, timeoutMs, Infinity, scanTooLong);
  }

  once(sql: string, parameters: readonly unknown[], scan: () => Promise<Row[]>): Promise<Row[]> {
    const key = JSON.stringify(parameters) + sql;
    const earlier = this.results.get(key);
    if (earlier) return earlier;
    const result = this.queue.run(scan).then((rows) => {
      if (this.results.size === 1) return rows;
      // Beside one, large pages are shared only by those who asked meanwhile, or a request would hold all that it ever read.
      const size = charactersIn(rows);
      if (this.keptCharacters + size > MAX_KEPT_CHARACTERS) this.results.delete(key);
      else this.keptCharacters += size;
      return rows;
    });
    this.results.set(key, result);
    return result;
  }

  forget(): void {
    this.results.clear();
    this.keptCharacters = 0;
  }
}
