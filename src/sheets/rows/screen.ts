import type { Issue } from '../../validation/problem.js';
import type { Column } from '../cells/column.js';
import type { Table } from '../find-header.js';
import { isFilled, type SheetRecord } from '../table.js';
import { dropped, type Warnings } from '../warnings.js';
import { Asides } from './asides.js';
import { mergeFiller } from './merged-cells.js';
import { Misfits } from './misfits.js';
import type { Profile } from './profile.js';

const UNNAMED = dropped('Has a cell in a column without a header, which was not read');

/** Undefined for a row that is no record. A `fault` is one of the whole row. */
type Verdict = { fault?: Issue } | undefined;

/** Gives a function that judges each row as a whole, before its cells are read. For one pass, in order. */
export function screen(
  table: Table,
  profile: Profile,
  columns: Column[],
  warnings: Warnings | undefined,
): (record: SheetRecord) => Verdict {
  const { header, delimiter } = table;
  const asides = new Asides(header, profile, columns);
  const misfits = delimiter === undefined ? undefined : new Misfits(table, profile, columns);
  const read = new Set(columns.map(({ position }) => position));
  const unnamed = profile.columns.flatMap(({ hasValues }, position) =>
    hasValues && !header.cells[position] && !read.has(position) ? position : [],
  );
  const fillMerged = mergeFiller(table.merges?.() ?? [], columns);
  return (record) => {
    fillMerged(record);
    const warn = (issue: Issue, input?: string) => warnings?.add(['row', record.number], issue, input);
    const aside = asides.of(record);
    if (aside && !aside.isInDoubt) {
      warn(aside.issue, record.cells.find(isFilled)?.trim());
      return undefined;
    }
    const fault = aside?.issue ?? misfits?.faultOf(record, warn);
    const note = unnamed.map((position) => record.cells[position]).find(isFilled);
    if (note && !fault) warn(UNNAMED);
    return { fault };
  };
}
