import { sql } from 'kysely';
import { TURN } from '../../../db/log-order.js';
import type { Stamps } from '../../../db/records.js';
import type { Store } from '../../../db/store.js';
import { type TrailEntry, trailOf } from '../record-trail.js';
import { LaterChanges } from './later-changes.js';
import type { SetToUndo, Undoable } from './undoable.js';

/** One record around one change set. A state is undefined where the record did not exist. */
export interface RecordPast<Entity> {
  id: string;
  before?: Entity;
  after?: Entity;
  current?: Entity;
  /** Its entries in the set, newest first. */
  entries: TrailEntry[];
  later: LaterChanges;
  /** The version of its newest entry in any set. */
  lastVersion?: number;
}

/** Winds each record back from today, through the later changes and then through the set's own. */
export async function pastsOf<Entity extends Stamps>(
  db: Store,
  kind: Undoable<Entity>,
  set: SetToUndo,
  ids: string[],
): Promise<RecordPast<Entity>[]> {
  const stored = await kind.find(db, ids);
  const pasts = new Map<string, RecordPast<Entity>>();
  for (const id of ids) {
    const current = stored.get(id);
    pasts.set(id, { id, before: current, after: current, current, entries: [], later: new LaterChanges() });
  }
  for await (const entries of trailOf(db, kind.name, ids, sql`${TURN} >= ${set.turn}`)) {
    for (const entry of entries) {
      const past = pasts.get(entry.recordId) as RecordPast<Entity>;
      const state = entry.action === 'DELETED' ? kind.blank(past.id) : past.before;
      past.before = state && entry.action !== 'CREATED' ? kind.rewind(state, entry.fields) : undefined;
      past.lastVersion ??= entry.version;
      if (entry.setId === set.id) past.entries.push(entry);
      else {
        past.after = past.before;
        past.later.add(entry);
      }
    }
  }
  return [...pasts.values()];
}
