import { logBounds, type LogBounds, logHorizon } from '../../db/log-order.js';
import type { Store } from '../../db/store.js';
import { refusal } from '../../errors.js';
import { type Loc, problemAt, valueError } from '../../validation/problem.js';
import type { ChangeFilter } from './history.args.js';
import { cursorAt, positionOf } from './history.listing.js';
import { changeSetById, changesIn, type Span } from './history.queries.js';
import { startOf } from './history.rows.js';
import type { Change } from './history.type.js';

const cursorExpired = (position: number, loc: Loc, msg = 'Is older than the history that is kept') =>
  refusal([problemAt(loc, { type: 'cursor_expired', msg }, cursorAt(position))]);

/** The position of a cursor from which nothing has been lost. */
export function positionWithin({ horizon, newest }: LogBounds, cursor: string, loc: Loc): number {
  const position = positionOf(cursor);
  if (position === undefined)
    throw refusal([problemAt(loc, valueError("Must be a change's cursor"), cursor)]);
  if (position < horizon) throw cursorExpired(position, loc);
  // As after a backup is restored. Going on from it would pass over the next changes.
  if (position > newest) throw cursorExpired(position, loc, "Is ahead of this store's history");
  return position;
}

/** Where a follower starts: after its cursor or, without one, after all that has been committed. */
export async function startingPosition(db: Store, cursor?: string | null): Promise<number> {
  const bounds = await logBounds(db);
  return cursor == null ? bounds.newest : positionWithin(bounds, cursor, ['after']);
}

/** A change set is a stretch of positions, so it only narrows the span. */
export async function spanOf(db: Store, filter: ChangeFilter, after: number, through: number): Promise<Span> {
  const { kinds, recordId, changeSetId } = filter;
  if (changeSetId == null) return { after, through, kinds, recordId };
  const set = await changeSetById(db, changeSetId);
  if (!set) return { after, through: after };
  return { after: Math.max(after, startOf(set)), through: Math.min(through, set.position), kinds, recordId };
}

export interface ChangeRequest extends ChangeFilter {
  after: number;
  /** A position that the log is known to have reached. */
  through: number;
  limit: number;
}

/**
 * The first matching changes in a stretch of the log, and the position to go on after, which passes over those
 * that did not match. Refuses with `cursor_expired` if any of the stretch is gone.
 */
export async function readChanges(
  db: Store,
  { after, through, limit, ...filter }: ChangeRequest,
): Promise<{ changes: Change[]; reached: number }> {
  const changes = await changesIn(db, await spanOf(db, filter, after, through), { limit });
  // Checked last, because pruning moves the horizon before it deletes.
  if (after < (await logHorizon(db))) throw cursorExpired(after, ['after']);
  return { changes, reached: changes[limit - 1]?.position ?? Math.max(after, through) };
}
