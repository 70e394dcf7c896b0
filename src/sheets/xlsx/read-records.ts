import { unguard } from '../csv/formula-guard.js';
import type { CellType, Merge, SheetRecord } from '../table.js';
import { dateText, isoText, type NumberFormat, numberText } from './number-formats.js';
import { MAX_TEXT } from './read-xml.js';
import { damaged, unpacksPast } from './refusals.js';
import type { SharedStrings } from './shared-strings.js';
import { readStoredRows, rowTooLong, type StoredCell, type StoredRow } from './stored-rows.js';
import { unescapeText } from './xml-text.js';

/** What the sheets of a workbook share. */
export interface Book {
  strings: SharedStrings;
  formats: NumberFormat[];
  from1904: boolean;
  maxBytes: number;
}

type Read = [text: string, type?: CellType];

const NUMBER = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;
const LONG_INTEGER = /^[1-9]\d{15,}$/;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?Z?$/;
// What a cell takes in memory even when it is empty.
const CELL_BYTES = 8;
const BATCH_BYTES = 1024 ** 2;

function readNumber(value: string, format: NumberFormat, from1904: boolean): Read {
  const number = Number(value);
  if (!NUMBER.test(value) || !Number.isFinite(number)) return [value];
  const date = (format === 'date' || format === 'time') && dateText(number, format, from1904);
  if (date) return [date, 'date'];
  const digits = typeof format === 'number' ? format : 0;
  // A library may write more digits than a float holds.
  return [LONG_INTEGER.test(value) ? value.padStart(digits, '0') : numberText(number, digits), 'number'];
}

function readIsoDate(value: string): Read {
  const [, day, time = 'T00:00'] = ISO_DATE.exec(value) ?? [];
  const clock = day ? Date.parse(`${day}${time}Z`) : NaN;
  return Number.isNaN(clock) ? [value] : [isoText(clock), 'date'];
}

/** A CSV export that was saved as a workbook still has its guards. Our own workbooks' cells are formatted as text. */
const readText = (text: string, format: NumberFormat | undefined): Read => [
  format !== 'text' && text.startsWith("'") ? unguard(text) : text,
];

function readCell({ type, value, style }: StoredCell, { strings, formats, from1904 }: Book): Read {
  // Only a formula gets here without a value: its result is an empty text, or was never worked out.
  if (!value) return value === '' && (type === 'str' || type === 'inlineStr') ? [''] : ['#NOVALUE', 'error'];
  switch (type) {
    case 's':
      return readText(strings.at(Number(value)), formats[style]);
    case 'str':
    case 'inlineStr':
      return readText(unescapeText(value), formats[style]);
    case 'b':
      return [String(!/^\s*(0|false)\s*$/i.test(value)), 'boolean'];
    case 'e':
      return [value, 'error'];
    case 'd':
      return readIsoDate(value);
    default:
      // Only its style would tell whether it is a date, or has leading zeros.
      if (style > 0 && formats.length === 0) throw damaged('its styles are missing');
      return readNumber(value, formats[style] ?? 0, from1904);
  }
}

function toRecord({ number, cells: stored }: StoredRow, book: Book): [SheetRecord, bytes: number] {
  const width = stored.reduce((widest, { column }) => Math.max(widest, column + 1), 0);
  const record: SheetRecord = { number, cells: new Array<string>(width).fill('') };
  let length = 0;
  for (const cell of stored) {
    const [text, type] = readCell(cell, book);
    if ((length += text.length) > MAX_TEXT) throw rowTooLong(number);
    if (record.cells[cell.column]) throw damaged(`row ${number} has two cells in one place`);
    record.cells[cell.column] = text;
    if (type) (record.types ??= [])[cell.column] = type;
  }
  return [record, length + width * CELL_BYTES];
}

/**
 * A few bytes can stand for a long shared text or for thousands of skipped columns. So batches are cut, and the
 * limit is held once more, by what the rows come to.
 */
export async function* readRecords(
  part: AsyncIterable<Buffer>,
  book: Book,
  merges: Merge[],
): AsyncGenerator<SheetRecord[]> {
  let [total, batchStart] = [0, 0];
  for await (const rows of readStoredRows(part, merges)) {
    let batch: SheetRecord[] = [];
    for (const row of rows) {
      const [record, bytes] = toRecord(row, book);
      if ((total += bytes) > book.maxBytes) throw unpacksPast(book.maxBytes);
      batch.push(record);
      if (total - batchStart < BATCH_BYTES && row !== rows.at(-1)) continue;
      yield batch;
      [batch, batchStart] = [[], total];
    }
  }
}
