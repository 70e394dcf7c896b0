import { type Issue, valueError } from '../../validation/problem.js';
import type { Column } from '../cells/column.js';
import { figureIn } from '../cells/figure.js';
import type { Table } from '../find-header.js';
import { isFilled, type SheetRecord } from '../table.js';
import { assumed, type Warn } from '../warnings.js';
import { isNumeric, type Profile } from './profile.js';

const QUOTE_IT = 'Put quotes around a cell that holds the separator';
const SHORT = assumed(
  'Has fewer cells than the header. Those it lacks were taken to be the last, and change nothing',
);
const LONG = assumed(
  'Has more cells than the header. The extra ones are empty, but check that none has shifted',
);
const MERGED = valueError(
  'Seems to be several rows, joined by a quote that opens in the first and closes in the last. Write a quote inside a quoted cell as ""',
);

/** Finds the CSV rows that a separator, a quote or the end of the file has shifted, merged or cut. */
export class Misfits {
  private readonly width: number;

  constructor(
    private readonly table: Table,
    private readonly profile: Profile,
    private readonly columns: Column[],
  ) {
    this.width = table.header.cells.length;
  }

  /** A row is refused where something shows it to be wrong, and warned of where it may be. */
  faultOf(record: SheetRecord, warn: Warn): Issue | undefined {
    const { length } = record.cells;
    if (length > this.width) return this.ofLong(record, warn);
    if (this.isMerged(record)) return MERGED;
    return length < this.profile.namedWidth ? this.ofShort(record, warn) : undefined;
  }

  /** A separator at the end of a row is common and harmless, but a shift into an empty last cell looks the same. */
  private ofLong({ cells }: SheetRecord, warn: Warn): Issue | undefined {
    const { rows } = this.profile;
    const isOdd = rows.full > 0;
    const hasSplit = (decimals: RegExp) =>
      this.table.delimiter === ',' &&
      this.columns.some(
        ({ numbers, position }) =>
          numbers &&
          /^\D{0,4}\d{1,3}(\.\d{3})*$/.test(cells[position] ?? '') &&
          decimals.test(cells[position + 1] ?? ''),
      );
    const mayBeSplit = hasSplit(/^\d{2,3}(\.\d\d)?( ?\p{Sc})?$/u);
    // "Lee, Ann" leaves a space before one cell, where padding would leave one before each.
    const spaced = cells
      .slice(1)
      .filter(isFilled)
      .map((cell) => cell.startsWith(' '));
    const hasSplitText = spaced.includes(true) && spaced.includes(false);
    if (
      cells.slice(this.width).some(isFilled) ||
      hasSplit(/^0\d\d?$/) ||
      (isOdd && (mayBeSplit || hasSplitText))
    )
      return valueError(`Has ${cells.length} cells, but the header has ${this.width}. ${QUOTE_IT}`);
    if (isOdd || mayBeSplit) warn(LONG);
    return undefined;
  }

  /** Some programs, and people, leave off the empty cells at the end of a row. */
  private ofShort({ number, cells }: SheetRecord, warn: Warn): Issue | undefined {
    const { rows, lastRow, namedWidth } = this.profile;
    const lacked = this.columns.filter(({ position }) => position >= cells.length).length;
    const isOnlyOne = rows.short <= 1 && rows.full > 0;
    const has = `Has ${cells.length} cell${cells.length > 1 ? 's' : ''}, but the header has ${namedWidth}`;
    if (this.hasStrayNumber(cells))
      return valueError(`${has}, and they seem to have shifted. Add the missing separator`);
    if (isOnlyOne && lacked > 0 && number === lastRow && this.table.endsMidLine)
      return valueError(`${has}, and the file ends in it. It may have been cut off`);
    if (isOnlyOne && lacked > 1 && rows.full > 2)
      return valueError(`${has}, unlike every other row. Add what it lacks`);
    if (lacked > 0 || isOnlyOne) warn(SHORT);
    return undefined;
  }

  /** A number where the other rows have text, just before a column of numbers. */
  private hasStrayNumber(cells: string[]): boolean {
    return this.columns.some(({ numbers, position }) => {
      const before = this.profile.columns[position - 1];
      const neighbour = this.columns.find((column) => column.position === position - 1);
      if (!numbers || !before || before.numbers > 0 || neighbour?.numbers || neighbour?.spec.kind === 'code')
        return false;
      const cell = cells[position - 1];
      return isNumeric(cell) && (before.texts > 0 || /[.,]\d\d\b/.test(cell ?? ''));
    });
  }

  /** Whether the first and last lines would be good rows of their own, had there been no quotes. */
  private isMerged({ cells }: SheetRecord): boolean {
    const { delimiter = ',' } = this.table;
    if (!cells.some((cell) => /[\r\n]/.test(cell) && cell.includes(delimiter))) return false;
    const lines = cells.join(delimiter).split(/[\r\n]+/);
    const telling = this.columns.filter(({ numbers, spec }) => numbers ?? spec.kind === 'email');
    return [lines[0], lines.at(-1)].every((line = '') => {
      const parts = line.split(delimiter);
      const filled = telling.filter(({ position }) => isFilled(parts[position]));
      const fits = ({ numbers, position }: Column) =>
        numbers ? figureIn(parts[position]?.trim() ?? '') : parts[position]?.includes('@');
      return parts.length === cells.length && filled.length > 0 && filled.every(fits);
    });
  }
}
