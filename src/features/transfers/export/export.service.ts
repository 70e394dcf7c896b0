import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { writeCsv } from '../../../sheets/csv/write-csv.js';
import { hasMoreRowsThan } from '../../../db/records.js';
import type { Runtime, Visit } from '../../../graphql/context.js';
import { CreateUserInput } from '../../users/user.input.js';
import { check } from '../../../validation/check.js';
import { MAX_PROBLEMS, type Problem } from '../../../validation/problem.js';
import { shapeOf } from '../../../validation/shape.js';
import { downloadPath } from './download-link.js';
import { exportFolder } from './export-folder.js';
import type { ExportUsersArgs } from './export.args.js';
import { inWorker } from '../in-worker.js';
import { columnsOf, type ExportJob, runExport } from './run-export.js';
import { type RecordKind } from '../import/run-import.js';
import type { Export } from './export.type.js';
import { removeAbandonedFiles, writeWholeFile } from './whole-file.js';

// Below this size the job is done sooner than a thread could start.
const INLINE_ROWS = 5000;

const SUPPLIED_FIELDS = ['email', 'name', 'age', 'role'];
const SUPPLIED_BATCH = 1000;

async function exportStored({ db, settings }: Runtime, job: ExportJob) {
  const isLong = !db.inTransaction && (await hasMoreRowsThan(db, job.request.kind, INLINE_ROWS));
  const rowCount = await (isLong ? inWorker<number>(settings, { export: job }) : runExport(db, job));
  return { rowCount, skippedCount: 0, problems: [] };
}

async function exportSupplied(rows: unknown[], { request, target }: ExportJob) {
  const userShape = shapeOf(CreateUserInput);
  const shape = {
    ...userShape,
    fields: userShape.fields.filter(({ name }) => SUPPLIED_FIELDS.includes(name)),
  };
  const columns = columnsOf(request);
  const found: Problem[] = [];

  async function* validRows(): AsyncGenerator<unknown[][]> {
    for (let start = 0; start < rows.length; start += SUPPLIED_BATCH) {
      yield rows.slice(start, start + SUPPLIED_BATCH).flatMap((row, offset) => {
        const { valid, problems } = check(shape, row, { loc: ['users', start + offset], loose: true });
        if (found.length < MAX_PROBLEMS) found.push(...problems);
        return problems.length > 0 ? [] : [columns.map(({ header }) => valid[header])];
      });
      await nextTurn();
    }
  }

  const rowCount = await writeWholeFile(target, (write) =>
    writeCsv(columns, validRows(), request.format, write),
  );
  return { rowCount, skippedCount: rows.length - rowCount, problems: found.slice(0, MAX_PROBLEMS) };
}

export async function exportRecords(visit: Visit, kind: RecordKind, args: ExportUsersArgs): Promise<Export> {
  const { filename, overwrite, users, format, columns, filter, sort } = args;
  const job = {
    request: { kind, format, columns, filter, sort, lowStock: visit.settings.lowStock },
    target: { path: join(exportFolder(visit.settings), filename), overwrite },
  };
  const written = await (users ? exportSupplied(users, job) : exportStored(visit, job));
  return { filename, downloadUrl: visit.baseUrl() + downloadPath(visit.adminKey, filename), ...written };
}

export const removeAbandonedExports = (settings: Runtime['settings']) =>
  removeAbandonedFiles(exportFolder(settings));
