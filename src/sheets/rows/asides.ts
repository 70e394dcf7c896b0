import { type Issue, valueError } from '../../validation/problem.js';
import type { Column } from '../cells/column.js';
import { isFilled, type SheetRecord } from '../table.js';
import { type FilledCell, isRule, noteIn, unitsIn } from './notes.js';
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
  doubtful: inDoubt('Looks like a total. Remove the row, or give the product both a name and a SKU'),
  note: leftOut('note_row', 'Is a note'),
  section: leftOut('section_row', 'Has only one cell, so it was taken for a section title or a note'),
  plain: leftOut('units_row', "Gives the columns' units"),
  scaled: inDoubt('Gives units other than whole amounts and pieces. Convert the figures, and remove the row'),
  header: leftOut('header_row', 'Repeats the header'),
};

const COUNT = /^\d+ (items?|products?|rows?|records?|lines?|skus?|users?|artikel|articles?)$/i;

/** Tells notes, totals, section titles, rows of units and repeated headers from records. For one pass, in order. */
export class Asides {
  private readonly totals: Totals;
  private readonly labels: Column[];
  private readonly byPosition: Map<number, Column>;
  private isAboveRecords = true;

  constructor(
    private previousRow: number,
    private readonly profile: Profile,
    private readonly columns: Column[],
  ) {
    this.totals = new Totals(columns);
    this.labels = columns.filter(({ spec }) => spec.isLabel);
    this.byPosition = new Map(columns.map((column) => [column.position, column]));
  }

  of(record: SheetRecord): Aside | undefined {
    const kind = this.kindOf(record);
    this.previousRow = record.number;
    this.isAboveRecords &&= kind !== undefined;
    if (kind) this.totals.startSection();
    else this.totals.add(record);
    return kind && ASIDES[kind];
  }

  private kindOf(record: SheetRecord): keyof typeof ASIDES | undefined {
    const { cells, number } = record;
    const { columns, profile } = this;
    if (columns.length > 1 && columns.every(({ position, header }) => cells[position]?.trim() === header))
      return 'header';
    const labels = this.labels
      .map(({ position }) => cells[position]?.trim() ?? '')
      .filter((text) => text && !COUNT.test(text) && !isRule(text));
    if (labels.length > 1 && !this.isAboveRecords) return undefined;

    const filled = cells.flatMap((cell, position): FilledCell | [] =>
      isFilled(cell) ? { text: cell.trim(), position, column: this.byPosition.get(position) } : [],
    );
    const units = this.isAboveRecords ? unitsIn(filled) : undefined;
    if (units || labels.length > 1) return units;

    // A total's label may stand in any column, such as the one before the figures.
    const texts =
      labels.length > 0
        ? labels
        : filled.flatMap(({ text, column }) => (isNumeric(text) && (!column || column.numbers) ? [] : text));
    return (
      (texts.length < 2 ? this.totals.judge(record, texts[0] ?? '') : undefined) ??
      noteIn(filled, {
        columnCount: this.byPosition.size,
        hasNames: this.labels.some(({ spec }) => spec.kind === 'text'),
        hasRecords: profile.lastFullRow > 0,
        isBelowRecords: number > profile.lastFullRow,
        followsGap: number > this.previousRow + 1,
      })
    );
  }
}
