import type { Runtime } from '../../../graphql/context.js';
import { storeRulesOf } from '../../../validation/store-rules.js';
import { inWorker } from '../in-worker.js';
import type { ImportReport, ImportRequest, RecordKind } from './import-job.js';
import { IMPORTERS } from './importers.js';
import { runImport } from './run-import.js';

// Below this size the job is done sooner than a thread could start.
const INLINE_BYTES = 128 * 1024;

/** A request's own transaction cannot be shared with a thread, so a job inside one stays on this thread. */
export function importRecords(
  { db, settings }: Runtime,
  request: ImportRequest,
  bytes: number,
): Promise<ImportReport> {
  const job = { ...request, rules: storeRulesOf(settings), maxWorkbookBytes: settings.maxWorkbookBytes };
  return db.inTransaction || bytes <= INLINE_BYTES
    ? runImport(db, job)
    : db.besideLongWrite(inWorker(settings, { import: job }));
}

export const importFields = (kind: RecordKind) => Object.keys(IMPORTERS[kind].vocabulary.columns);
