import { logBounds } from '../../db/log-order.js';
import { type Page, type PageRequest, selectPage } from '../../db/pages.js';
import type { Store } from '../../db/store.js';
import { CHANGE_SETS } from './history.listing.js';
import { changeSetById, UNEXPIRED } from './history.queries.js';
import { toChangeSet } from './history.rows.js';
import type { ChangeSet } from './history.type.js';

export { listChanges, listChangesOfSet } from './change-pages.js';
export { positionBeyond } from './change-watch.js';
export { productsAtVersions, usersAtVersions, type VersionWanted } from './earlier-versions.js';
export { isCursorExpired, readChanges, startingPosition } from './follow-changes.js';
export { cursorAt } from './history.listing.js';
export { countChanges } from './history.queries.js';
export { pruneHistory } from './prune-history.js';

export async function listChangeSets(db: Store, request: PageRequest): Promise<Page<ChangeSet>> {
  await logBounds(db);
  return selectPage(db, CHANGE_SETS, [UNEXPIRED], request, toChangeSet);
}

export async function findChangeSet(db: Store, id: string): Promise<ChangeSet | undefined> {
  await logBounds(db);
  return changeSetById(db, id);
}
