import type { Runtime } from '../../../graphql/context.js';
import { inWorker } from '../in-worker.js';
import { type ImportJob, type ImportReport, runImport } from './run-import.js';

// Below this size the job is done sooner than a thread could start.
const INLINE_BYTES = 128 * 1024;

/** A request's own transaction cannot be shared with a thread, so a job inside one stays on this thread. */
export function importRecords(
  { db, settings }: Runtime,
  job: ImportJob,
  bytes: number,
): Promise<ImportReport> {
  return db.inTransaction || bytes <= INLINE_BYTES ? runImport(db, job) : inWorker(settings, { import: job });
}
