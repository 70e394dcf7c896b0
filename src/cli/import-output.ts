import { Presets, SingleBar } from 'cli-progress';
import type { ImportReport, Progress } from '../features/transfers/import/import-job.js';
import { pathOf, type Problem } from '../validation/problem.js';
import { previewRows } from './import-preview.js';
import { printTable } from './import-table.js';
import { printable } from './printable.js';

// Everything for people goes to standard error, so that standard output holds only --json.

/** Where each stage begins and ends, as shares of an import's time. */
const STAGES = { reading: [0, 0.15], checking: [0.15, 0.5], storing: [0.5, 1] } as const;

/** Draws only on a terminal. */
export async function withProgressBar<T>(size: number, work: (progress: Progress) => Promise<T>): Promise<T> {
  const bar = new SingleBar(
    { format: '{stage} {bar} {percentage}%', stream: process.stderr, clearOnComplete: true },
    Presets.shades_classic,
  );
  bar.start(1, 0, { stage: 'reading' });
  return work((stage, done) => {
    const [start, end] = STAGES[stage];
    bar.update(start + (end - start) * (stage === 'storing' ? done : done / size), { stage });
  }).finally(() => bar.stop());
}

export function printProblems(problems: Problem[], title = 'reason'): void {
  printTable(
    ['row', 'column', 'value', title],
    problems.map(({ loc, input, msg }) => [
      ...(loc[0] === 'row' ? [loc[1], loc[2]] : ['', pathOf(loc)]),
      input,
      msg,
    ]),
  );
}

export function printReport(report: ImportReport, dryRun: boolean): void {
  const { created, updated, unchanged, skipped, preview, layout, ignoredColumns, changeSetId } = report;
  if (layout) console.error(`Layout: ${layout}`);
  printTable(['row', 'record', 'field', 'from', 'to'], preview.flatMap(previewRows));
  const unlisted = created + updated - unchanged - preview.length;
  if (unlisted > 0) console.error(`And ${unlisted} more.`);
  printProblems(report.warnings, 'warning');
  printProblems(report.problems);
  if (ignoredColumns.length > 0) console.error(`Ignored columns: ${printable(ignoredColumns.join(', '))}`);
  const ending = [
    unchanged > 0 && `${unchanged} of the updated needed no change.`,
    dryRun && 'This was a dry run: nothing was stored.',
  ];
  console.error(
    [`${created} created, ${updated} updated, ${skipped} skipped.`, ...ending].filter(Boolean).join(' '),
  );
  if (changeSetId) console.error(`To take it back: stockroom undo ${changeSetId}`);
}
