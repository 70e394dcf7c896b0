import type { Column } from '../cells/column.js';
import type { Merge, SheetRecord } from '../table.js';

/**
 * Gives a function that repeats a merged cell's value in each row that it spans. For one pass, in order. A name is
 * not repeated, since the rows under it are its variants, and nor is a count, which they share.
 */
export function mergeFiller(merges: Merge[], columns: Column[]): (record: SheetRecord) => void {
  const repeated = columns.filter(
    ({ spec }) => !spec.isLabel && spec.kind !== 'integer' && spec.kind !== 'code',
  );
  const waiting = merges
    .filter((merge) => repeated.some(({ position }) => position === merge.position))
    .sort((a, b) => b.firstRow - a.firstRow);
  const open = new Map<number, { lastRow: number; first: SheetRecord }>();
  return (record) => {
    while ((waiting.at(-1)?.firstRow ?? Infinity) <= record.number) {
      const { position, firstRow, lastRow } = waiting.pop() as Merge;
      if (firstRow === record.number) open.set(position, { lastRow, first: record });
    }
    for (const [position, { lastRow, first }] of open) {
      if (record.number > lastRow || record.cells[position]) continue;
      while (record.cells.length < position) record.cells.push('');
      record.cells[position] = first.cells[position] ?? '';
      (record.types ??= [])[position] = first.types?.[position];
    }
  };
}
