import { Presets, SingleBar } from 'cli-progress';
import Table from 'cli-table3';
import type { ImportReport, Progress } from '../features/transfers/import/run-import.js';
import { pathOf, type Problem } from '../validation/problem.js';
import { printable } from './printable.js';

// Everything for people goes to standard error, so that standard output holds only --json.

/** The first pass takes about this share of an import's time. */
const READING_SHARE = 0.15;

/** Draws only on a terminal. */
export async function withProgressBar<T>(size: number, work: (progress: Progress) => Promise<T>): Promise<T> {
  const bar = new SingleBar(
    { format: '{stage} {bar} {percentage}%', stream: process.stderr, clearOnComplete: true },
    Presets.shades_classic,
  );
  bar.start(1, 0, { stage: 'reading' });
  return work((stage, bytes) => {
    const done = bytes / size;
    bar.update(stage === 'reading' ? done * READING_SHARE : READING_SHARE + done * (1 - READING_SHARE), {
      stage,
    });
  }).finally(() => bar.stop());
}

export function printProblems(problems: Problem[]): void {
  if (problems.length === 0) return;
  const rows = problems.map(({ loc, input, msg }) => {
    const [row, column] = loc[0] === 'row' ? [loc[1], loc[2]] : ['', pathOf(loc)];
    return [row, column, input, msg].map((cell) => printable(String(cell ?? '')));
  });
  const head = ['row', 'column', 'value', 'reason'];
  if (!process.stderr.isTTY)
    return console.error([head, ...rows].map((cells) => cells.join('\t')).join('\n'));

  const widthOf = (column: number, most: number) =>
    2 + Math.min(most, Math.max(...[head, ...rows].map((cells) => cells[column]?.length ?? 0)));
  const widths = [widthOf(0, 9), widthOf(1, 16), widthOf(2, 28)];
  const left = (process.stderr.columns || 80) - widths.reduce((sum, width) => sum + width, 7);
  const table = new Table({
    head,
    colWidths: [...widths, widthOf(3, Math.max(20, left))],
    wordWrap: true,
    style: { head: [], border: [], compact: true },
  });
  table.push(...rows);
  console.error(table.toString());
}

export function printReport(
  { created, updated, skipped, problems, ignoredColumns }: ImportReport,
  dryRun: boolean,
): void {
  printProblems(problems);
  if (ignoredColumns.length > 0) console.error(`Ignored columns: ${printable(ignoredColumns.join(', '))}`);
  console.error(
    `${created} created, ${updated} updated, ${skipped} skipped.${dryRun ? ' This was a dry run: nothing was stored.' : ''}`,
  );
}
