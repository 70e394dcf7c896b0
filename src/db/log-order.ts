import { sql } from 'kysely';
import type { Store } from './store.js';

// On PostgreSQL, transactions commit in another order than they draw their numbers, so a reader of
// `number > cursor` would miss some. A change set is therefore stored without a position, and whoever reads next
// gives positions to the sets that have committed. SQLite has one writer, which takes its position at once.

const BATCH = 5000;

const HORIZON_TEXT = 'coalesce((select max(position) from history_horizon), 0)';
const NEWEST_TEXT = `coalesce((select max(position) from change_sets where position is not null), ${HORIZON_TEXT})`;

export const HORIZON = sql.raw<number>(HORIZON_TEXT);
const NEWEST = sql.raw<number>(NEWEST_TEXT);

/** Orders the sets that changed one record: each drew it while holding that record's lock. */
export const TURN = sql<number>`coalesce(turn, number)`;

/** The `position` of a set that is complete. */
export async function positionAtClose(tx: Store, count: number): Promise<number | null> {
  if (tx.engine.name !== 'sqlite') return null;
  const [row] = await tx.raw<{ newest: number }>(`select ${NEWEST_TEXT} as newest`);
  return (row?.newest as number) + count;
}

/** The `turn` of a set whose row was stored before it was complete. */
export const turnAtClose = ({ engine }: Store) =>
  engine.name === 'sqlite' ? null : sql<number>`nextval(pg_get_serial_sequence('change_sets', 'number'))`;

/** Gives the number of sets placed. */
async function placeWaitingSets(tx: Store): Promise<number> {
  await tx.run(tx.engine.exclusive('history'));
  const placed = await tx.all(sql`
    update change_sets set position = ${NEWEST} + waiting.total
    from (select number, sum(count) over (order by ${TURN}) as total
          from (select number, turn, count from change_sets where position is null
                order by ${TURN} limit ${sql.lit(BATCH)}) oldest) waiting
    where change_sets.number = waiting.number returning 1`);
  return placed.length;
}

/** The log holds the positions after `horizon`, up to `newest`. */
export interface LogBounds {
  horizon: number;
  newest: number;
}

async function readBounds(db: Store) {
  const query = sql<LogBounds & { waiting: number | null }>`
    select ${HORIZON} as horizon, ${NEWEST} as newest,
      (select min(${TURN}) from change_sets where position is null) as waiting`;
  return (await db.first(query)) as LogBounds & { waiting: number | null };
}

/** Covers every change committed before the call. Inside a transaction, other readers may wait for its end. */
export async function logBounds(db: Store): Promise<LogBounds> {
  const bounds = await readBounds(db);
  if (bounds.waiting === null || db.engine.name === 'sqlite') return bounds;
  while ((await db.write(placeWaitingSets)) === BATCH);
  return readBounds(db);
}

export async function logHorizon(db: Store): Promise<number> {
  return (await db.first(sql<{ horizon: number }>`select ${HORIZON} as horizon`))?.horizon ?? 0;
}
