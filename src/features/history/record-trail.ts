import { sql } from 'kysely';
import type { Condition } from '../../db/engine.js';
import { TURN } from '../../db/log-order.js';
import type { Store } from '../../db/store.js';
import { ERASED_FIELDS, type LogEntry, toEntry } from '../records/log-entry.js';

const PAGE = 2000;

export interface TrailEntry extends LogEntry {
  setNumber: number;
  ordinal: number;
  /** The first set in its set's chain of undos. */
  originId: string;
  isErased: boolean;
}

/** These records' entries, each record's newest first. In pages, since a bestseller has one for every order. */
export async function* trailOf(db: Store, ids: string[], condition: Condition): AsyncGenerator<TrailEntry[]> {
  // Materialized, so that no planner walks a whole change set in place of the records' index.
  const entries = sql`with entries as materialized (select * from changes where ${db.engine.isIn('record_id', ids)})`;
  for (let rest: Condition = sql`true`; ;) {
    const rows = await db.all(sql<Parameters<typeof toEntry>[0] & Place>`
      ${entries} select entries.*, ${TURN} as place, coalesce(origin_id, id) as origin_id
      from entries join change_sets on number = set_number where ${condition} and ${rest}
      order by place desc, ordinal desc limit ${sql.lit(PAGE)}`);
    yield rows.map((row) =>
      Object.assign(toEntry(row), {
        setNumber: row.set_number,
        ordinal: row.ordinal,
        originId: row.origin_id,
        isErased: row.fields === ERASED_FIELDS,
      }),
    );
    const last = rows[PAGE - 1];
    if (!last) return;
    rest = sql`(${TURN}, ordinal) < (${last.place}, ${last.ordinal})`;
  }
}

interface Place {
  set_number: number;
  ordinal: number;
  place: number;
  origin_id: string;
}
