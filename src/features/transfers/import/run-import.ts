import { logBounds } from '../../../db/log-order.js';
import { once, recall } from '../../../db/once.js';
import { Scratch } from '../../../db/scratch.js';
import type { Store } from '../../../db/store.js';
import { CodedError, type ErrorFacts, refuseIfAny, unavailable } from '../../../errors.js';
import { Sheet } from '../../../sheets/sheet.js';
import { writeChanges } from '../../records/change-set.js';
import { StalePlan } from '../../records/importer.js';
import { applyPlan, wakeMoved } from './apply-plan.js';
import type { FileFacts, ImportJob, ImportReport, Progress } from './import-job.js';
import { ImportRun } from './import-run.js';
import { IMPORTERS } from './importers.js';
import { makePlan } from './make-plan.js';

export type { ImportJob } from './import-job.js';

const MAX_PLANS = 5;

async function planAndApply(
  db: Store,
  job: ImportJob,
  sheet: Sheet,
  progress?: Progress,
): Promise<ImportReport> {
  const { kind, options, rules, actor, claim } = job;
  const importer = IMPORTERS[kind];
  const context = { sheet, scratch: sheet.keep(new Scratch()), rules, options, willStore: !options.dryRun };
  sheet.onProgress = (bytes) => progress?.('reading', bytes);
  const run = new ImportRun(importer, await importer.read(context), context, options.onError === 'ABORT');
  if (!importer.namingColumns.some((field) => sheet.has(field))) refuseIfAny(run.missingColumns);

  sheet.onProgress = (bytes) => progress?.('checking', bytes);
  const logEnd = db.inTransaction ? undefined : (await logBounds(db)).newest;
  const planned = await makePlan(db, run);
  const report = run.reportOf(planned.tally);
  if (options.dryRun) return report;
  // Every write is logged, so while the log stands still no record has moved.
  if (logEnd === undefined || (await logBounds(db)).newest !== logEnd) await wakeMoved(db, run, planned.plan);
  if (!planned.plan.hasWork && !claim) return report;

  const label = kind === 'users' ? 'importUsers' : 'importProducts';
  const how = { progress, sharesThread: db.inTransaction };
  const apply = (scope: Store) =>
    writeChanges({ db: scope, actor, label }, (changes) => applyPlan(changes, run, planned, how));
  return claim ? once(db, claim, apply) : apply(db);
}

async function attempt(db: Store, job: ImportJob, progress?: Progress): Promise<ImportReport> {
  const { kind, source, options, maxWorkbookBytes, claim } = job;
  const sheet = await Sheet.open(source, IMPORTERS[kind].vocabulary, { ...options, maxWorkbookBytes });
  try {
    return await planAndApply(db, job, sheet, progress);
  } catch (error) {
    if (!(error instanceof CodedError && error.code === 'BAD_USER_INPUT')) throw error;
    // A repeat of this request may have been stored meanwhile, and be all that stands in its way.
    const repeat = claim && (await recall<ImportReport>(db, claim));
    if (repeat) return repeat;
    const facts: ErrorFacts & FileFacts = { ...error.facts, layout: sheet.layout, columns: sheet.columns };
    throw new CodedError(error.code, error.message, facts);
  } finally {
    sheet.close();
  }
}

/** The one import behind the mutations, the route and the command: a plan, and unless it is a dry run, its application. */
export async function runImport(db: Store, job: ImportJob, progress?: Progress): Promise<ImportReport> {
  for (let plans = 0; plans < MAX_PLANS; plans++) {
    try {
      return (job.claim && (await recall<ImportReport>(db, job.claim))) ?? (await attempt(db, job, progress));
    } catch (error) {
      if (!(error instanceof StalePlan)) throw error;
    }
  }
  throw unavailable("The file's records kept changing while it was checked, so nothing was stored.");
}
