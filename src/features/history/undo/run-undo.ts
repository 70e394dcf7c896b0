import { type Claim, once, recall } from '../../../db/once.js';
import type { Stamps } from '../../../db/records.js';
import type { Store } from '../../../db/store.js';
import { refusal } from '../../../errors.js';
import { MAX_PROBLEMS, notFound, problemAt } from '../../../validation/problem.js';
import type { Actor } from '../../records/actor.js';
import { type ChangeSet, writeChanges } from '../../records/change-set.js';
import { planBatches } from './plan-batches.js';
import { PRODUCT_UNDO } from './product.undo.js';
import { cannotUndo } from './reversal.js';
import type { UndoArgs } from './undo.args.js';
import { countEntries, findSetToUndo, lockRecordsOf } from './undo.queries.js';
import type { UndoReport } from './undo.type.js';
import type { Plan, SetToUndo, Undoable } from './undoable.js';
import { userUndo } from './user.undo.js';

export interface UndoJob extends UndoArgs {
  actor: Actor;
  ageOptional: boolean;
  claim?: Claim;
}

const LOC = ['changeSetId'];

/** An order's stock must not come back while the order stands. */
export const canUndo = ({ kinds }: SetToUndo) =>
  !kinds.includes('ORDER') && (kinds.includes('USER') || kinds.includes('PRODUCT'));

/** A smaller one is undone sooner than a thread could start. */
export const isLarge = ({ count }: SetToUndo) => count > 1000;

const notKept = (id: string) =>
  refusal([problemAt(LOC, notFound('change set that is still in history'), id)]);

async function store<Entity extends Stamps>(
  changes: ChangeSet,
  kind: Undoable<Entity>,
  plans: Plan<Entity>[],
) {
  await kind.remove(
    changes,
    plans.flatMap(({ current, wanted }) => (current && !wanted ? current : [])),
  );
  const kept = plans.filter(({ wanted }) => wanted);
  const edits = kept.map(({ current, wanted }) => ({ before: current, after: wanted as Entity }));
  if (edits.length > 0) await kind.save(changes, edits, { locOf: (index) => kept[index]?.loc ?? [] });
}

async function lostReviews(db: Store, set: SetToUndo) {
  const count = await countEntries(db, set, 'REVIEW');
  const issue = cannotUndo(
    `Also deleted ${count === 1 ? 'a review' : `${count} reviews`}, which cannot be restored`,
  );
  return count > 0 ? [problemAt(LOC, { ...issue, ctx: { count } })] : [];
}

/** Without `changes` it stores nothing and takes no lock. */
async function undoSet(db: Store, set: SetToUndo, job: UndoJob, changes?: ChangeSet): Promise<UndoReport> {
  const report: UndoReport = { undone: 0, skipped: 0, problems: [], warnings: [], changeSetId: null };
  const isRefused = () => job.onError === 'ABORT' && report.skipped > 0;
  const kinds: Undoable<Stamps>[] = [userUndo(job.ageOptional), PRODUCT_UNDO];
  for (const kind of kinds.filter(({ name }) => set.kinds.includes(name))) {
    if (changes) await lockRecordsOf(db, set, kind);
    for await (const plans of planBatches(db, kind, set)) {
      const refused = plans.filter(({ problems }) => problems.length > 0);
      const good = plans.filter(
        ({ problems, current, wanted }) => problems.length === 0 && wanted !== current,
      );
      report.undone += good.length;
      report.skipped += refused.length;
      report.problems = [...report.problems, ...refused.flatMap(({ problems }) => problems)].slice(
        0,
        MAX_PROBLEMS,
      );
      if (isRefused() && report.problems.length === MAX_PROBLEMS) break;
      if (changes && !isRefused()) await store(changes, kind, good);
    }
  }
  report.warnings = await lostReviews(db, set);
  // Pruning takes no notice of an undo, which would then have seen only a part of its set.
  if (!(await findSetToUndo(db, set.id))) throw notKept(set.id);
  if (isRefused()) throw refusal(report.problems, 'CONFLICT');
  return { ...report, changeSetId: changes?.count ? changes.id : null };
}

export async function runUndo(db: Store, job: UndoJob): Promise<UndoReport> {
  const { actor, claim } = job;
  const earlier = claim && (await recall<UndoReport>(db, claim));
  if (earlier) return earlier;
  const set = await findSetToUndo(db, job.changeSetId);
  if (!set) throw notKept(job.changeSetId);
  if (!canUndo(set)) {
    const issue = cannotUndo('Is about orders or reviews, and undo covers only users and products');
    throw refusal([problemAt(LOC, issue, set.id)]);
  }
  if (job.dryRun) return undoSet(db, set, job);
  const write = (scope: Store) =>
    writeChanges({ db: scope, actor, label: 'undo', undoes: set }, async (changes) => {
      const { tx } = changes;
      if (isLarge(set)) await tx.run(tx.engine.withoutTimeout);
      // A deleted record has no row to lock.
      await tx.run(tx.engine.exclusive(`undo ${set.originId}`));
      return undoSet(tx, set, job, changes);
    });
  return claim ? once(db, claim, write) : write(db);
}
