import { sql } from 'kysely';
import { when } from '../../db/conditions.js';
import { logBounds } from '../../db/log-order.js';
import { type Page, selectPage } from '../../db/pages.js';
import type { Store } from '../../db/store.js';
import type { Visit } from '../../graphql/context.js';
import { actorOf } from '../records/actor.js';
import { inWorker } from '../transfers/in-worker.js';
import type { ChangeSetsArgs } from './history.args.js';
import { CHANGE_SETS } from './history.listing.js';
import { changeSetById, UNEXPIRED } from './history.queries.js';
import { toChangeSet } from './history.rows.js';
import type { ChangeSet } from './history.type.js';
import { isLarge, runUndo } from './undo/run-undo.js';
import type { UndoArgs } from './undo/undo.args.js';
import { findSetToUndo } from './undo/undo.queries.js';
import type { UndoReport } from './undo/undo.type.js';

export { listChanges, listChangesOfSet } from './change-pages.js';
export { positionBeyond } from './change-watch.js';
export { productsAtVersions } from './earlier-versions.js';
export { readChanges, startingPosition } from './follow-changes.js';
export { cursorAt } from './history.listing.js';
export { countChanges } from './history.queries.js';
export { pruneHistory } from './prune-history.js';
export { recordNames } from './record-names.js';
export { canUndo, runUndo, type UndoJob } from './undo/run-undo.js';

export async function listChangeSets(db: Store, args: ChangeSetsArgs): Promise<Page<ChangeSet>> {
  await logBounds(db);
  const labelled = when(args.filter?.label, (label) => sql`label = ${label}`);
  return selectPage(db, CHANGE_SETS, [UNEXPIRED, ...labelled], args, toChangeSet);
}

export async function findChangeSet(db: Store, id: string): Promise<ChangeSet | undefined> {
  await logBounds(db);
  return changeSetById(db, id);
}

export async function undo({ db, settings, caller, claim }: Visit, args: UndoArgs): Promise<UndoReport> {
  const job = { ...args, actor: actorOf(caller), ageOptional: settings.ageOptional, claim };
  // A request's own transaction cannot be shared with a thread.
  const set = db.inTransaction ? undefined : await findSetToUndo(db, args.changeSetId);
  return set && isLarge(set) ? db.besideLongWrite(inWorker(settings, { undo: job })) : runUndo(db, job);
}
