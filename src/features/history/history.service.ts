import { sql } from 'kysely';
import { when } from '../../db/conditions.js';
import { logBounds } from '../../db/log-order.js';
import { type Page, selectPage } from '../../db/pages.js';
import type { Store } from '../../db/store.js';
import type { Runtime } from '../../graphql/context.js';
import type { Actor } from '../records/actor.js';
import { inWorker } from '../transfers/in-worker.js';
import type { ChangeSetsArgs } from './history.args.js';
import { CHANGE_SETS } from './history.listing.js';
import { findChangeSet, UNEXPIRED } from './history.queries.js';
import { toChangeSet } from './history.rows.js';
import type { ChangeSet } from './history.type.js';
import { runUndo } from './undo/run-undo.js';
import type { UndoArgs } from './undo/undo.args.js';
import type { UndoReport } from './undo/undo.type.js';

export { listChanges, listChangesOfSet } from './change-pages.js';
export { positionBeyond } from './change-watch.js';
export { productsAtVersions, usersAtVersions, type VersionWanted } from './earlier-versions.js';
export { isCursorExpired, readChanges, startingPosition } from './follow-changes.js';
export { cursorAt } from './history.listing.js';
export { countChanges, findChangeSet } from './history.queries.js';
export { pruneHistory } from './prune-history.js';
export { recordNames } from './record-names.js';
export { canUndo, runUndo, type UndoJob } from './undo/run-undo.js';

// Up to this size an undo is done sooner than a thread could start.
const INLINE_CHANGES = 1000;

export async function listChangeSets(db: Store, args: ChangeSetsArgs): Promise<Page<ChangeSet>> {
  await logBounds(db);
  const labelled = when(args.filter?.label, (label) => sql`label = ${label}`);
  return selectPage(db, CHANGE_SETS, [UNEXPIRED, ...labelled], args, toChangeSet);
}

export async function undo({ db, settings }: Runtime, actor: Actor, args: UndoArgs): Promise<UndoReport> {
  const job = { ...args, actor, ageOptional: settings.ageOptional };
  // A request's own transaction cannot be shared with a thread.
  const isLarge =
    !db.inTransaction && ((await findChangeSet(db, args.changeSetId))?.count ?? 0) > INLINE_CHANGES;
  return isLarge ? inWorker(settings, { undo: job }) : runUndo(db, job);
}
