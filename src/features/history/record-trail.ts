import { sql } from 'kysely';
import type { Condition } from '../../db/engine.js';
import { TURN } from '../../db/log-order.js';
import type { Store } from '../../db/store.js';
import type { ChangeRow, ChangeSetRow } from '../../db/tables/history.js';
import {
  ERASED_FIELDS,
  kindCode,
  type LogEntry,
  type RecordKindName,
  toEntry,
} from '../records/log-entry.js';

const PAGE = 2000;

export interface TrailEntry extends LogEntry {
  setId: string;
  ordinal: number;
  /** For an entry of an undo, the first set in that chain of undos. */
  originId: string | null;
  isErased: boolean;
}

type TrailRow = ChangeRow & Pick<ChangeSetRow, 'id' | 'origin_id'> & { place: number };

/**
 * Materialized, so that no planner walks a whole change set in place of the records' index. By kind, since a file
 * can give a product the id of a user.
 */
export const withEntriesOf = (db: Store, kind: RecordKindName, ids: string[]) =>
  sql`with entries as materialized (select * from changes where ${db.engine.isIn('record_id', ids)} and kind = ${kindCode(kind)})`;

/** These records' entries, each record's newest first. In pages, since a bestseller has one for every order. */
export async function* trailOf(
  db: Store,
  kind: RecordKindName,
  ids: string[],
  condition: Condition,
): AsyncGenerator<TrailEntry[]> {
  for (let rest: Condition = sql`true`; ;) {
    const rows: TrailRow[] = await db.all(sql<TrailRow>`
      ${withEntriesOf(db, kind, ids)} select entries.*, id, origin_id, ${TURN} as place
      from entries join change_sets on number = set_number where ${condition} and ${rest}
      order by place desc, ordinal desc limit ${sql.lit(PAGE)}`);
    yield rows.map((row) =>
      Object.assign(toEntry(row), {
        setId: row.id,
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
