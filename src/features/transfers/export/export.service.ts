import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { once, recall } from '../../../db/once.js';
import { hasMoreRowsThan } from '../../../db/records.js';
import type { Store } from '../../../db/store.js';
import { refusal } from '../../../errors.js';
import type { Runtime, Visit } from '../../../graphql/context.js';
import { problemAt, valueError } from '../../../validation/problem.js';
import { inWorker } from '../in-worker.js';
import { downloadPath, stampOf } from './download-link.js';
import { exportFolder } from './export-folder.js';
import type { ExportUsersArgs } from './export.args.js';
import type { Export } from './export.type.js';
import { formatFor } from './formats.js';
import { type ExportJob, type ExportKind, runExport } from './run-export.js';
import { isStoreFile } from './store-files.js';
import { exportSupplied } from './supplied-users.js';
import { placeWholeFile, removeAbandonedFiles } from './whole-file.js';

// Below this size the job is done sooner than a thread could start.
const INLINE_ROWS = 5000;

async function exportStored({ db, settings }: Runtime, job: ExportJob) {
  const { kind } = job.request;
  const isLong =
    !db.inTransaction && (await hasMoreRowsThan(db, kind === 'orders' ? 'order_items' : kind, INLINE_ROWS));
  const rowCount = await (isLong ? inWorker<number>(settings, { export: job }) : runExport(db, job));
  return { rowCount, skippedCount: 0, problems: [] };
}

// A request's transaction may be rolled back and run again, which leaves its files. `address` is one per request.
const writtenBy = new WeakMap<Visit['address'], Map<string, Store>>();

export async function exportRecords(visit: Visit, kind: ExportKind, args: ExportUsersArgs): Promise<Export> {
  const { db, settings, claim } = visit;
  const earlier = claim && (await recall<Export>(db, claim));
  if (earlier) return earlier;

  const { users, columns, filter, sort } = args;
  const format = formatFor(args.filename, args.format);
  const filename = format === 'XLSX' && args.filename === `${kind}.csv` ? `${kind}.xlsx` : args.filename;
  const path = join(exportFolder(settings), filename);
  if (isStoreFile(settings, path))
    throw refusal([
      problemAt(['filename'], valueError("Must not be one of the store's own files"), filename),
    ]);

  const written = writtenBy.get(visit.address) ?? new Map<string, Store>();
  const isLeftOver = db.inTransaction && (written.get(filename) ?? db) !== db;
  const { lowStock, timeZone } = settings;
  const request = { kind, format, columns, filter, sort, lowStock, timeZone };
  const result = await placeWholeFile(
    { path, overwrite: args.overwrite || isLeftOver },
    async (partialPath): Promise<Export> => {
      const job = { request, path: partialPath };
      const counts = await (users ? exportSupplied(settings, users, job) : exportStored(visit, job));
      const link = downloadPath(visit.adminKey, filename, stampOf(await stat(partialPath, { bigint: true })));
      return { filename, downloadUrl: visit.baseUrl() + link, ...counts };
    },
    // Of two repeats that run side by side, only one puts its file in place, and both give its link.
    (publish) => (claim ? once(db, claim, publish) : publish()),
  );
  if (db.inTransaction) writtenBy.set(visit.address, written.set(filename, db));
  return result;
}

export const removeAbandonedExports = (settings: Runtime['settings']) =>
  removeAbandonedFiles(exportFolder(settings));
