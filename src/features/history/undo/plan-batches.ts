import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Stamps } from '../../../db/records.js';
import type { Store } from '../../../db/store.js';
import { problemAt } from '../../../validation/problem.js';
import { KeyClaims } from './key-claims.js';
import { planRecord } from './plan-record.js';
import { pastsOf } from './record-past.js';
import { mismatch } from './reversal.js';
import { idsReferredTo, recordIdsIn } from './undo.queries.js';
import type { Plan, SetToUndo, Undoable } from './undoable.js';

const BATCH = 250;

async function keepThoseInUse<Entity extends Stamps>(
  db: Store,
  kind: Undoable<Entity>,
  plans: Plan<Entity>[],
) {
  const deletions = plans.filter(({ current, wanted }) => current && !wanted);
  const ids = deletions.map(({ id }) => id);
  for (const dependent of kind.dependents) {
    const inUse = await idsReferredTo(db, dependent, ids);
    for (const { id, loc, problems } of deletions)
      if (inUse.has(id))
        problems.push(problemAt([...loc, dependent.table], mismatch('Have been added since')));
  }
}

/**
 * One plan for each record of the set, from its last entry to its first, so that a unique value is free again
 * by the time it is wanted. It only reads, and it makes no difference whether earlier batches have been stored.
 */
export async function* planBatches<Entity extends Stamps>(
  db: Store,
  kind: Undoable<Entity>,
  set: SetToUndo,
): AsyncGenerator<Plan<Entity>[]> {
  const claims = new KeyClaims(db, kind, set);
  let waiting = new Set<Plan<Entity>>();
  for (let through = set.count; through > 0; through -= BATCH) {
    const after = Math.max(0, through - BATCH);
    const ids = await recordIdsIn(db, set, kind.name, after, through);
    const fresh = (await pastsOf(db, kind, set, ids))
      // A record that the set changed twice is dealt with whole, at its last entry.
      .filter(({ entries: [last] }) => last && last.ordinal <= through)
      .map((past) => planRecord(kind, set, past));
    await keepThoseInUse(db, kind, fresh);
    await kind.refuseTakenParts?.(db, fresh);
    const plans = [...waiting, ...fresh];
    waiting = await claims.settle(plans, after);
    yield plans.filter((plan) => !waiting.has(plan));
    // SQLite's statements never leave the thread, which may have requests to answer.
    if (after > 0) await nextTurn();
  }
}
