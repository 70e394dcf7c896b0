import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { HORIZON, logBounds } from '../../db/log-order.js';
import type { Store } from '../../db/store.js';

const DAY_MS = 24 * 3600 * 1000;
const BATCH = 1000;
// Leaves room for other writers between batches.
const REST_MS = 10;

const oldestSets = (tx: Store, side: '>' | '<=') =>
  tx.all(
    tx.sql
      .selectFrom('change_sets')
      .select(['number', 'position', 'created_at', 'count'])
      .where('position', side, HORIZON)
      .orderBy('position')
      .limit(BATCH),
  );

/** Moves the horizon over whole sets, so that none is ever seen in part. False if none was old enough. */
async function expireSets(tx: Store, cutoff: number): Promise<boolean> {
  const sets = await oldestSets(tx, '>');
  const firstKept = sets.findIndex((set) => set.created_at >= cutoff);
  const position = (firstKept < 0 ? sets : sets.slice(0, firstKept)).at(-1)?.position;
  if (position == null) return false;
  await tx.run(tx.sql.deleteFrom('history_horizon'));
  await tx.insert('history_horizon', [{ position }]);
  return true;
}

/** Deletes a batch of what lies behind the horizon. False if nothing does. */
async function deleteExpired(tx: Store): Promise<boolean> {
  const sets = await oldestSets(tx, '<=');
  const [oldest] = sets;
  if (!oldest) return false;
  if (oldest.count > BATCH) {
    const count = oldest.count - BATCH;
    await tx.run(sql`delete from changes where set_number = ${oldest.number} and ordinal > ${count}`);
    await tx.run(sql`update change_sets set count = ${count} where number = ${oldest.number}`);
    return true;
  }
  let total = 0;
  const numbers = sets.filter(({ count }) => (total += count) <= BATCH).map(({ number }) => number);
  await tx.run(tx.sql.deleteFrom('changes').where('set_number', 'in', numbers));
  await tx.run(tx.sql.deleteFrom('change_sets').where('number', 'in', numbers));
  return true;
}

/** Forgets the changes that are older than `days`, in short transactions, until done or aborted. */
export async function pruneHistory(db: Store, days: number, signal?: AbortSignal): Promise<void> {
  const cutoff = Date.now() - days * DAY_MS;
  // Only a set with a position can expire, and nobody may have read the log for long.
  await logBounds(db);
  const step = async (tx: Store) => {
    await tx.run(tx.engine.exclusive('pruning'));
    return (await deleteExpired(tx)) || expireSets(tx, cutoff);
  };
  while (!signal?.aborted && (await db.write(step))) await sleep(REST_MS);
}
