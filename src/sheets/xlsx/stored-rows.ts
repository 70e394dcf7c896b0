import { refusal } from '../../errors.js';
import { problemAt, valueError } from '../../validation/problem.js';
import { MAX_CELLS, type Merge, tooManyCells } from '../table.js';
import { columnOf, MAX_ROWS } from './grid.js';
import { type Attributes, MAX_TEXT, readXml, type XmlListener } from './read-xml.js';
import { damaged } from './refusals.js';

/** A cell as the file has it, before its type and style are applied. */
export interface StoredCell {
  column: number;
  type: string | undefined;
  style: number;
  value: string | undefined;
  hasFormula: boolean;
}

export interface StoredRow {
  number: number;
  /** Only those with a value or a formula. */
  cells: StoredCell[];
}

export const rowTooLong = (number: number) =>
  refusal([problemAt(['row', number], valueError('Is longer than 2 MB'))]);

const RANGE = /^([A-Z]{1,3}(\d{1,7})):[A-Z]{1,3}(\d{1,7})$/;

class RowCollector implements XmlListener {
  readonly rows: StoredRow[] = [];
  private row: StoredRow = { number: 0, cells: [] };
  private cell: StoredCell | undefined;
  private column = -1;
  private length = 0;
  private isInRow = false;
  private isShown = false;

  constructor(private readonly merges: Merge[]) {}

  open(name: string, attributes: () => Attributes, parent: string | undefined): void {
    if (name === 'c' && parent === 'row' && this.isInRow) this.openCell(attributes());
    else if (name === 'row' && parent === 'sheetData') this.openRow(attributes());
    else if (name === 'mergeCell') this.addMerge(attributes());
    else if (!this.cell) return;
    else if (name === 'v') this.cell.value ??= '';
    else if (name === 't') this.isShown = parent !== 'rPh';
    else if (name === 'f') this.cell.hasFormula = true;
    // Some writers give an inline text as a value too.
    else if (name === 'is') Object.assign(this.cell, { type: 'inlineStr', value: '' });
  }

  text(text: string, parent: string | undefined): void {
    const { cell } = this;
    if (!cell || !(parent === 'v' || (parent === 't' && this.isShown))) return;
    if ((this.length += text.length) > MAX_TEXT) throw rowTooLong(this.row.number);
    cell.value = (cell.value ?? '') + text;
  }

  close(name: string): void {
    const { cell, row } = this;
    if (name === 'c' && cell) {
      if ((cell.value || cell.hasFormula) && row.cells.push(cell) > MAX_CELLS) throw tooManyCells();
      this.cell = undefined;
    } else if (name === 'row' && this.isInRow) {
      if (row.cells.length > 0) this.rows.push(row);
      this.isInRow = false;
    }
  }

  private addMerge({ ref = '' }: Attributes): void {
    const [, start = '', first, last] = RANGE.exec(ref) ?? [];
    if (Number(last) > Number(first) && this.merges.length < MAX_ROWS)
      this.merges.push({ position: columnOf(start), firstRow: Number(first), lastRow: Number(last) });
  }

  // A row or a cell without an address follows the one before it.
  private openRow({ r }: Attributes): void {
    const number = r === undefined ? this.row.number + 1 : Number(r);
    if (this.isInRow || !Number.isInteger(number) || number <= this.row.number)
      throw damaged(`its rows are out of order after row ${this.row.number}`);
    if (number > MAX_ROWS) throw damaged(`it has a row past ${MAX_ROWS}, the last of a sheet`);
    this.row = { number, cells: [] };
    [this.column, this.length, this.isInRow] = [-1, 0, true];
  }

  private openCell({ r, t, s }: Attributes): void {
    this.column = r === undefined ? this.column + 1 : columnOf(r);
    if (this.column >= MAX_CELLS) throw tooManyCells();
    if (this.column < 0 || this.cell) throw damaged(`a cell of row ${this.row.number} has no place`);
    this.cell = { column: this.column, type: t, style: Number(s ?? 0), value: undefined, hasFormula: false };
  }
}

/** The rows of a worksheet that are not empty, in batches. Its `merges` come after them. */
export async function* readStoredRows(
  part: AsyncIterable<Buffer>,
  merges: Merge[],
): AsyncGenerator<StoredRow[]> {
  for await (const { rows } of readXml(part, new RowCollector(merges))) yield rows.splice(0);
}
