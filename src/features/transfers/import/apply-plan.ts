import { setImmediate as nextTurn } from 'node:timers/promises';
import { loadInBulk } from '../../../db/bulk-load.js';
import { momentOf } from '../../../db/ids.js';
import { byId } from '../../../db/records.js';
import type { Store } from '../../../db/store.js';
import { CodedError } from '../../../errors.js';
import type { ChangeSet } from '../../records/change-set.js';
import { type Draft, StalePlan, type Verdict } from '../../records/importer.js';
import type { ImportReport, Progress } from './import-job.js';
import type { ImportRun, Named } from './import-run.js';
import { lockVersions, versionsOf } from './import.queries.js';
import type { Planned } from './make-plan.js';
import type { Plan, Sighting, Step } from './plan.js';

// More than this are judged sooner by a new plan, which holds no lock.
const MAX_MOVED = 50_000;

const idOf = ({ seen }: Step<Named>) => (seen as Sighting)[0];

/** Records that needed no change are not locked, unless they have moved since they were compared. */
export async function wakeMoved(db: Store, { importer }: ImportRun, plan: Plan<Named>): Promise<void> {
  for (let page = 0; page < plan.pageCount; page++) {
    const resting = plan.restingOn(page);
    const versions = await versionsOf(db, importer.table, resting.map(idOf));
    const moved = resting.filter((step) => versions.get(idOf(step)) !== step.seen?.[1]);
    if (moved.length > 0) plan.wake(page, moved);
    await nextTurn();
  }
}

/** Judges the drafts of records that have moved once more, against what is stored now. */
async function lookAgain(
  tx: Store,
  run: ImportRun,
  { plan, tally }: Planned,
  page: number,
  movedIds: Set<string>,
) {
  const steps = plan.workOn(page);
  const moved = steps.filter(({ seen }) => seen && movedIds.has(seen[0]));
  if (moved.length === 0) return steps;
  const records = byId(await run.importer.lock(tx, moved.map(idOf)));
  const drafts = plan.draftsOf(page, moved);
  const matches = moved.map((step, index) => {
    const stored = records.get(idOf(step));
    if (!stored || run.importer.identityOf(stored) !== step.seen?.[2]) throw new StalePlan();
    tally.counts[step.outcome]--;
    return { draft: drafts[index] as Draft, stored };
  });
  const verdicts = await run.reading.judge(tx, matches);
  const revised = new Map(
    matches.map((match, index) => [
      moved[index],
      run.settle(tally, match, verdicts[index] as Verdict<Named>),
    ]),
  );
  return steps.flatMap((step) => (revised.has(step) ? (revised.get(step) ?? []) : step));
}

async function save(
  changes: ChangeSet,
  { importer, reading }: ImportRun,
  steps: Step<Named>[],
): Promise<void> {
  // An id that the file brought is older than its record's last change, and may have been taken meanwhile.
  const keptIds = steps.flatMap(({ before, after }) =>
    after && !before && momentOf(after.id) !== after.updatedAt ? after.id : [],
  );
  if ((await versionsOf(changes.tx, importer.table, keptIds)).size > 0) throw new StalePlan();
  type Saved = Step<Named> & { after: Named; draft: Draft };
  const edits = steps.filter(({ outcome }) => outcome !== 'unchanged') as Saved[];
  const now = Date.now();
  // A reader that polls with `updatedAfter` would miss a record that is stamped with the time of its plan.
  for (const { before, after } of edits) if (!before) after.updatedAt = Math.max(after.updatedAt, now);
  await reading.save(changes, edits, steps.filter(({ mustSave }) => mustSave) as Saved[]).catch((error) => {
    // The plan has checked every key, so another write has taken this one since.
    throw error instanceof CodedError && error.code === 'CONFLICT' ? new StalePlan() : error;
  });
}

/** Writes what differs. The plan is only read, so that a transaction that loses a race can run this again. */
export async function applyPlan(
  changes: ChangeSet,
  run: ImportRun,
  { plan, tally: planned }: Planned,
  { progress, sharesThread }: { progress?: Progress; sharesThread: boolean },
): Promise<ImportReport> {
  const { tx } = changes;
  const { table } = run.importer;
  const tally = planned.withoutPreview();
  // All locks first and in id order, as orders take them, so that neither ever waits for the other in a ring.
  const movedIds = new Set<string>();
  for (const sightings of plan.targets.pages()) {
    const versions = await lockVersions(
      tx,
      table,
      sightings.map(([id]) => id),
    );
    for (const [id, version] of sightings) if (versions.get(id) !== version) movedIds.add(id);
    if (movedIds.size > MAX_MOVED) throw new StalePlan();
  }
  await loadInBulk(tx, { table, rows: tally.counts.created, sharesThread }, async () => {
    for (let page = 0; page < plan.pageCount; page++) {
      const steps = await lookAgain(tx, run, { plan, tally }, page, movedIds);
      for (const step of steps) run.show(tally, step);
      await save(changes, run, steps);
      progress?.('storing', (page + 1) / plan.pageCount);
      await nextTurn();
    }
  });
  return { ...run.reportOf(tally), changeSetId: changes.count > 0 ? changes.id : null };
}
