import { readFlag } from '../cells.js';
import { isFilled, type SheetRecord } from '../table.js';

const SAMPLED_ROWS = 1000;

const looksLikeDate = (cell: string) =>
  /^\s*\d{1,4}[./-]\w{1,3}[./-]\d{2,4}\b/.test(cell) && !/\.\d{3}\./.test(cell);

export const isNumeric = (cell: string | undefined): boolean =>
  cell !== undefined &&
  cell.length < 30 &&
  /^\s*[+-]?\p{Sc}?\s?\d[\d.,]*\s?\p{Sc}?\s*$/u.test(cell) &&
  !looksLikeDate(cell);

export interface ColumnProfile {
  /** Some cell is neither blank nor zero. */
  hasValues: boolean;
  /** These are counted among the first rows that are as wide as the header. */
  numbers: number;
  numbersAboveOne: number;
  texts: number;
  links: number;
  dates: number;
  flags: number;
}

/** What a file's rows are usually like, so that the odd one can be told. */
export class Profile {
  readonly columns: ColumnProfile[] = [];
  /** Rows of several filled cells, by how their width compares with the header's. */
  readonly rows = { short: 0, full: 0, long: 0 };
  /** The last row, and the last that has more than one filled cell. */
  lastRow = 0;
  lastFullRow = 0;
  /** The header's, without blank cells at its end. */
  readonly namedWidth: number;

  constructor(private readonly header: string[]) {
    this.namedWidth = header.findLastIndex(Boolean) + 1;
  }

  of(position: number): ColumnProfile {
    return (
      this.columns[position] ?? {
        hasValues: false,
        numbers: 0,
        numbersAboveOne: 0,
        texts: 0,
        links: 0,
        dates: 0,
        flags: 0,
      }
    );
  }

  observe({ number, cells }: SheetRecord): void {
    const fit =
      cells.length < this.namedWidth ? 'short' : cells.length > this.header.length ? 'long' : 'full';
    const isSampled = fit === 'full' && this.rows.full < SAMPLED_ROWS;
    let filled = 0;
    for (let position = 0; position < cells.length; position++) {
      const cell = cells[position] as string;
      const column = (this.columns[position] ??= this.of(position));
      if (!cell || (column.hasValues && !isSampled && filled > 1) || !isFilled(cell)) continue;
      filled++;
      column.hasValues ||= !/^\s*0+([.,]0+)?\s*$/.test(cell);
      if (!isSampled) continue;
      column[isNumeric(cell) ? 'numbers' : 'texts']++;
      if (looksLikeDate(cell)) column.dates++;
      if (readFlag(cell.trim()) === true) column.flags++;
      if (cell.includes('://')) column.links++;
      if (isNumeric(cell) && parseInt(cell) > 1) column.numbersAboveOne++;
    }
    this.lastRow = number;
    if (filled < 2) return;
    this.lastFullRow = number;
    this.rows[fit]++;
  }
}
