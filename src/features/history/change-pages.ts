import { logBounds, type LogBounds, logHorizon } from '../../db/log-order.js';
import { DEFAULT_PAGE_SIZE, type Page, type PageRequest } from '../../db/pages.js';
import type { Store } from '../../db/store.js';
import { positionWithin, spanOf } from './follow-changes.js';
import type { ChangesArgs } from './history.args.js';
import { changesIn, changesOfSet, countChanges, type Slice, type Span } from './history.queries.js';
import { startOf } from './history.rows.js';
import type { Change, ChangeSet } from './history.type.js';

/** One page of `whole`, by the same rules as any other list's. */
async function pageOf(
  db: Store,
  bounds: LogBounds,
  whole: Span,
  { first, after, last, before, skip: skipped }: PageRequest,
  read: (span: Span, slice: Slice) => Promise<Change[]>,
): Promise<Page<Change>> {
  const forwards = last == null && (first != null || before == null || after != null);
  const size = first ?? last ?? DEFAULT_PAGE_SIZE;
  const skip = skipped ?? 0;
  const span = { ...whole };
  if (after != null) span.after = Math.max(span.after, positionWithin(bounds, after, ['after']));
  if (before != null) span.through = Math.min(span.through, positionWithin(bounds, before, ['before']) - 1);

  // Positions have no gaps, so without a filter skipping is arithmetic.
  const shift = whole.kinds == null && whole.recordId == null ? skip : 0;
  if (forwards) span.after += shift;
  else span.through -= shift;

  const found = await read(span, { limit: size + 1, skip: skip - shift, backwards: !forwards });
  const nodes = forwards ? found.slice(0, size) : found.slice(0, size).reverse();
  const more = found.length > size;
  return {
    nodes,
    cursorAt: (index) => (nodes[index] as Change).cursor,
    hasNextPage: forwards ? more : before != null || skip > 0,
    hasPreviousPage: forwards ? after != null || skip > 0 : more,
    count: () => countChanges(db, whole),
  };
}

export async function listChanges(db: Store, args: ChangesArgs): Promise<Page<Change>> {
  const bounds = await logBounds(db);
  const whole = await spanOf(db, args.filter ?? {}, bounds.horizon, bounds.newest);
  const page = await pageOf(db, bounds, whole, args, (span, slice) => changesIn(db, span, slice));
  // Pruning may have taken some of the page meanwhile.
  return (await logHorizon(db)) === bounds.horizon ? page : listChanges(db, args);
}

export function listChangesOfSet(db: Store, set: ChangeSet, request: PageRequest): Promise<Page<Change>> {
  const whole = { after: startOf(set), through: set.position };
  // The set has not expired, so no cursor can miss any of it.
  const anywhere = { horizon: 0, newest: Infinity };
  return pageOf(db, anywhere, whole, request, (span, slice) => changesOfSet(db, set, span, slice));
}
