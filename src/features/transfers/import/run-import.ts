import type { Draft, DraftReader, Importer } from '../../records/importer.js';
import { Sheet, type SheetOptions } from '../../../sheets/sheet.js';
import type { Source } from '../../../sheets/source.js';
import { isOwnId } from '../../../db/ids.js';
import { type Stamps } from '../../../db/records.js';
import { Scratch } from '../../../db/scratch.js';
import type { Store } from '../../../db/store.js';
import { refuseIfAny } from '../../../errors.js';
import { type Claim, once } from '../../../db/once.js';
import { PRODUCT_IMPORTER } from '../../products/sheet/product.import.js';
import { USER_IMPORTER } from '../../users/sheet/user.import.js';
import { MAX_PROBLEMS, type Problem, problemAt } from '../../../validation/problem.js';
import type { Actor } from '../../records/actor.js';
import { type ChangeSet, writeChanges } from '../../records/change-set.js';
import { ImportBatch, type ImportRun } from './import-batch.js';

export type RecordKind = 'users' | 'products';

export interface ImportOptions extends SheetOptions {
  onError: 'ABORT' | 'SKIP';
  dryRun: boolean;
}

export interface ImportJob {
  kind: RecordKind;
  source: Source;
  options: ImportOptions;
  actor: Actor;
  claim?: Claim;
}

export interface ImportReport {
  created: number;
  updated: number;
  skipped: number;
  problems: Problem[];
  ignoredColumns: string[];
}

export type Progress = (stage: 'reading' | 'storing', bytes: number) => void;

const IMPORTERS: Record<RecordKind, Importer<Stamps>> = { users: USER_IMPORTER, products: PRODUCT_IMPORTER };
const BATCH_SIZE = 500;
const STATISTICS_AFTER = 10_000;

/** Ends a dry run's transaction by rolling it back. */
class DryRunEnded extends Error {
  constructor(readonly report: ImportReport) {
    super();
  }
}

function missingColumn(sheet: Sheet, field: string): Problem {
  const msg = `Has no column: add one named "${field}", or choose one with the map option (--map 'Header=${field}')`;
  return problemAt(['row', sheet.header.row, field], { type: 'missing', msg });
}

/** Of one size, so that statements stay prepared and no verdict depends on how the bytes arrived. */
async function* inBatches(source: AsyncIterable<Draft[]>): AsyncGenerator<Draft[]> {
  let pending: Draft[] = [];
  for await (const drafts of source) {
    pending = pending.concat(drafts);
    while (pending.length >= BATCH_SIZE) yield pending.splice(0, BATCH_SIZE);
  }
  yield pending;
}

async function storeAll(
  changes: ChangeSet,
  run: ImportRun<Stamps>,
  reader: DraftReader,
  missing: Problem[],
  aborts: boolean,
): Promise<ImportReport> {
  const counts = { created: 0, updated: 0, skipped: 0, unmatched: 0 };
  const found: Problem[] = [];
  run.scratch.forgetKeys();
  for await (const drafts of inBatches(reader.drafts())) {
    for (const outcome of await new ImportBatch(run).store(changes, drafts)) {
      counts[Array.isArray(outcome) ? 'skipped' : outcome]++;
      if (Array.isArray(outcome) && found.length < MAX_PROBLEMS) found.push(...outcome);
    }
    if (aborts && found.length >= MAX_PROBLEMS) break;
  }
  const { created, updated, skipped, unmatched } = counts;
  const problems = [...(unmatched > 0 ? missing : []), ...found]
    .sort((a, b) => Number(a.loc[1]) - Number(b.loc[1]))
    .slice(0, MAX_PROBLEMS);
  // A file that lacks a column and matches no record is of no use at all, so there is nothing to skip to.
  if (aborts || (unmatched > 0 && updated === 0)) refuseIfAny(problems, 'BAD_USER_INPUT');
  return {
    created,
    updated,
    skipped: skipped + unmatched,
    problems,
    ignoredColumns: run.sheet.ignoredColumns,
  };
}

/**
 * The one import behind the mutations, the route and the command. The first pass holds no lock. The second is
 * one transaction, and a dry run is that same transaction rolled back.
 */
export async function runImport(
  db: Store,
  { kind, source, options, actor, claim }: ImportJob,
  progress?: Progress,
): Promise<ImportReport> {
  const importer = IMPORTERS[kind];
  const sheet = await Sheet.open(source, importer.vocabulary, options);
  const scratch = new Scratch();
  try {
    const reader = importer.reader(sheet, scratch);
    let hasOwnIds = false;
    sheet.onProgress = (bytes) => progress?.('reading', bytes);
    await sheet.survey((row) => {
      hasOwnIds ||= isOwnId(sheet.text(row, 'id')?.toLowerCase() ?? '');
      reader.survey?.(row);
    });
    // WooCommerce's variations name their parent by its id.
    if (!hasOwnIds && !sheet.has('parent')) sheet.ignore('id');
    const missing = reader.settle().map((field) => missingColumn(sheet, field));
    if (!sheet.has('id') && !importer.keys.some(({ field, identifies }) => identifies && sheet.has(field)))
      refuseIfAny(missing);

    sheet.onProgress = (bytes) => progress?.('storing', bytes);
    const run = { importer, sheet, scratch, canCreate: missing.length === 0 };
    const label = kind === 'users' ? 'importUsers' : 'importProducts';
    const work = (scope: Store) =>
      writeChanges({ db: scope, actor, label }, async (changes) => {
        const { tx } = changes;
        const report = await storeAll(changes, run, reader, missing, options.onError === 'ABORT');
        if (options.dryRun) throw new DryRunEnded(report);
        if (report.created < STATISTICS_AFTER) return report;
        await tx.run(tx.engine.withoutTimeout);
        await tx.run(tx.engine.refreshStatistics(importer.table));
        return report;
      });
    return await (claim ? once(db, claim, work) : work(db));
  } catch (error) {
    if (error instanceof DryRunEnded) return error.report;
    throw error;
  } finally {
    scratch.close();
  }
}
