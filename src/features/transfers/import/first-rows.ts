import { BloomFilter } from '../../../db/bloom-filter.js';
import type { Pages, Scratch, SeenKeys } from '../../../db/scratch.js';

type Claimed = [key: string, row: number];

/** Finds repeated keys. Most files have none, so keys are only indexed once one may have come again. */
export class FirstRows {
  private readonly indexed: SeenKeys;
  private readonly waiting: Pages<Claimed>;
  private waitingPages = 0;
  private filter: BloomFilter | undefined;
  private batches = 0;

  constructor(scratch: Scratch) {
    this.indexed = scratch.keys();
    this.waiting = scratch.pages();
  }

  /** Gives the first row of each key, unless all of them are new. */
  add(keys: Claimed[]): Map<string, number> {
    // A file of one batch is not worth a filter.
    if (++this.batches === 2) {
      const filter = (this.filter = new BloomFilter());
      for (const page of this.indexed.pages()) for (const [key] of page) filter.add(key);
    }
    const { filter } = this;
    if (filter && keys.filter(([key]) => filter.add(key)).length === 0) {
      if (keys.length > 0) this.waiting.set(this.waitingPages++, keys);
      return new Map();
    }
    while (this.waitingPages > 0) this.indexed.add(this.waiting.get(--this.waitingPages));
    return this.indexed.add(keys);
  }
}
