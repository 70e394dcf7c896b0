import { type Issue, valueError } from '../../validation/problem.js';
import type { Column } from '../cells/column.js';
import type { Header } from '../find-header.js';
import { isFilled, type SheetRecord } from '../table.js';
import { type FilledCell, isMergedTitle, isRemark, isRule, noteIn, unitsIn } from './notes.js';
import { isNumeric, type Profile } from './profile.js';
import { Totals } from './totals.js';

/** A row that is no record. It is left out with a warning, unless it is in doubt, which makes it a problem. */
export interface Aside {
  issue: Issue;
  isInDoubt?: boolean;
}

const leftOut = (type: string, what: string): Aside => ({
  issue: { type, msg: `${what}, and was left out` },
});
const inDoubt = (msg: string): Aside => ({ issue: valueError(msg), isInDoubt: true });

const ASIDES = {
  total: leftOut('total_row', 'Is a total'),
  doubtful: inDoubt('Looks like a total. Remove the row, or if it is a record, fill in its other cells'),
  note: leftOut('note_row', 'Is a note'),
  section: leftOut('section_row', 'Has only one cell, so it was taken for a section title or a note'),
  plain: leftOut('units_row', "Gives the columns' units"),
  scaled: inDoubt('Gives units other than whole amounts and pieces. Convert the figures, and remove the row'),
  header: leftOut('header_row', 'Repeats the header'),
};

// Enough to tell a note by, and it keeps the patterns quick on a huge cell.
const MAX_LOOKED_AT = 200;
const COUNT = /^\d+ (items?|products?|rows?|records?|lines?|skus?|users?|artikel|articles?)$/i;

/** Tells notes, totals, section titles, rows of units and repeated headers from records. For one pass, in order. */
export class Asides {
  private readonly totals: Totals;
  private readonly labels: Column[];
  private readonly byPosition: Map<number, Column>;
  private previousRow: number;
  private isAboveRecords = true;

  constructor(
    private readonly header: Header,
    private readonly profile: Profile,
    private readonly columns: Column[],
  ) {
    this.previousRow = header.row;
    this.totals = new Totals(columns);
    this.labels = columns.filter(({ spec }) => spec.isLabel).sort((a, b) => a.position - b.position);
    this.byPosition = new Map(columns.map((column) => [column.position, column]));
  }

  of(record: SheetRecord): Aside | undefined {
    const kind = this.kindOf(record);
    this.previousRow = record.number;
    this.isAboveRecords &&= kind !== undefined;
    if (kind) this.totals.startSection(kind === 'total');
    else this.totals.add(record);
    return kind && ASIDES[kind];
  }

  private kindOf(record: SheetRecord): keyof typeof ASIDES | undefined {
    const { cells, number } = record;
    const { columns, profile } = this;
    if (number === this.header.row + 1 && this.header.isRepeated) return 'header';
    if (columns.length > 1 && columns.every(({ position, header }) => cells[position]?.trim() === header))
      return 'header';
    const labels = this.labels
      .map(({ position }) => cells[position]?.trim() ?? '')
      .filter((text) => text && !COUNT.test(text) && !isRule(text));
    // Merged cells are saved with their text in each.
    if (
      labels.length === 2 &&
      labels[0] === labels[1] &&
      this.totals.judge(record, labels[0] ?? '') === 'total'
    )
      return 'total';
    // As in "Printed:", followed by a date.
    if (labels.length > 1 && isRemark(labels[0] ?? '')) labels.length = 1;
    if (labels.length > 1 && isMergedTitle(record, columns)) return 'section';
    if (labels.length > 1 && !this.isAboveRecords) return undefined;

    const filled = cells.flatMap((cell, position): FilledCell | [] =>
      isFilled(cell)
        ? { text: cell.trim().slice(0, MAX_LOOKED_AT), position, column: this.byPosition.get(position) }
        : [],
    );
    const units = this.isAboveRecords ? unitsIn(filled) : undefined;
    if (units || labels.length > 1) return units;

    // A total's label may stand in any column, such as the one before the figures.
    const texts =
      labels.length > 0
        ? labels
        : filled.flatMap(({ text, column }) => (isNumeric(text) && (!column || column.numbers) ? [] : text));
    const names = this.labels.filter(({ spec }) => spec.kind === 'text');
    const lacksName =
      names.length > 0 && labels.length > 0 && !names.some(({ position }) => isFilled(cells[position]));
    return (
      (texts.length < 2 ? this.totals.judge(record, texts[0] ?? '', lacksName) : undefined) ??
      noteIn(filled, {
        columnCount: this.byPosition.size,
        hasNames: names.length > 0,
        hasRecords: profile.lastFullRow > 0,
        isBelowRecords: number > profile.lastFullRow,
        followsGap: number > this.previousRow + 1,
      })
    );
  }
}
