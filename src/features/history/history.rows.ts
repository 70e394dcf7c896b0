import type { ChangeRow, ChangeSetRow } from '../../db/tables/history.js';
import { toActor } from '../records/actor.js';
import { kindsIn, toEntry } from '../records/log-entry.js';
import { cursorAt } from './history.listing.js';
import type { Change, ChangeSet } from './history.type.js';

export const toChangeSet = (row: ChangeSetRow): ChangeSet => ({
  id: row.id,
  createdAt: row.created_at,
  actor: toActor(row),
  label: row.label,
  count: row.count,
  kinds: kindsIn(row.kinds),
  undoOf: row.undo_of,
  number: row.number,
  turn: row.turn ?? row.number,
  position: row.position as number,
  originId: row.origin_id ?? row.id,
});

/** The position just before a set's first change. */
export const startOf = ({ position, count }: ChangeSet) => position - count;

export function toChange(set: ChangeSet, row: ChangeRow): Change {
  const position = startOf(set) + row.ordinal;
  const { id: changeSetId, createdAt, actor } = set;
  return Object.assign(toEntry(row), { position, cursor: cursorAt(position), changeSetId, createdAt, actor });
}
