import pLimit from 'p-limit';
import type { Store } from './store.js';

// So that a bulk write leaves threads free for log-ins and files.
const TASKS_AT_ONCE = 2;

/** One run of a transaction's work. */
class Round {
  readonly wanted = new Map<string, () => Promise<unknown>>();
  private readonly uses = new Map<string, number>();

  constructor(private readonly results: Map<string, unknown>) {}

  take<T>(name: string, task: () => Promise<T>, standIn: T): T {
    // Each use has a result of its own: two users with one password must not share a salt.
    const use = (this.uses.get(name) ?? 0) + 1;
    this.uses.set(name, use);
    const key = `${use} ${name}`;
    if (this.results.has(key)) return this.results.get(key) as T;
    this.wanted.set(key, task);
    return standIn;
  }
}

const rounds = new WeakMap<Store, Round>();

class Rehearsed extends Error {}

/**
 * Runs a slow task that needs no database. Where `db` is the transaction of `writeAround`, it gives `standIn`
 * instead, in a run that will be rolled back. `name` must say all that the result depends on.
 */
export async function unlocked<T>(db: Store, name: string, task: () => Promise<T>, standIn: T): Promise<T> {
  const round = rounds.get(db);
  return round ? round.take(name, task, standIn) : task();
}

/** A write that holds no lock during its `unlocked` tasks: it is rolled back for them, and run again with their results. */
export async function writeAround<T>(db: Store, work: (tx: Store) => Promise<T>): Promise<T> {
  const results = new Map<string, unknown>();
  for (;;) {
    let round = new Round(results);
    try {
      return await db.write(async (tx) => {
        rounds.set(tx, (round = new Round(results)));
        const result = await work(tx);
        if (round.wanted.size > 0) throw new Rehearsed();
        return result;
      });
    } catch (error) {
      if (round.wanted.size === 0) throw error;
    }
    await pLimit(TASKS_AT_ONCE).map(round.wanted, async ([key, task]) => results.set(key, await task()));
  }
}
