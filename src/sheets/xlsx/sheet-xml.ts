import { clockAt } from '../../config/time-zone.js';
import { CodedError } from '../../errors.js';
import { cellText, type WrittenColumn } from '../written-column.js';
import { DECLARATION, MAIN_NAMESPACE, STYLES } from './fixed-parts.js';
import { lettersOf, MAX_CELL_LENGTH } from './grid.js';
import { serialOf } from './number-formats.js';
import { escapeText } from './xml-text.js';

const MAX_WIDTH = 60;
const PADDING = 2;
// Capitals are wider than the digit by which widths are measured, and East Asian letters twice as wide.
const WIDE = /[\u1100-\u115f\u2e80-\ud7a3\uff00-\uff60]/g;
const widthOf = (text: string) =>
  text.length + (text.match(WIDE)?.length ?? 0) + (text.match(/[A-Z@mw]/g)?.length ?? 0) / 4;

/** A number that does not fit shows as ###, so numbers have room to grow past the rows that were measured. */
function shownWidth(column: WrittenColumn, value: unknown): number {
  const { kind } = column;
  if (kind === 'text') return widthOf(cellText(column, value).slice(0, MAX_WIDTH));
  if (kind === 'integer' || kind === 'hundredths') return Math.max(String(value).length + 2, 8);
  return { flag: 5, day: 10, moment: 19 }[kind];
}

// An inline string is never read as a formula, whatever it starts with.
const textCell = (address: string, style: number, text: string) =>
  `<c r="${address}" s="${style}" t="inlineStr"><is><t${/\s/.test(text) ? ' xml:space="preserve"' : ''}>${escapeText(text)}</t></is></c>`;

function cellTooLong({ header }: WrittenColumn, row: unknown[], number: number): CodedError {
  const start = row.find((value) => typeof value === 'string' && value.length <= 255) as string | undefined;
  return new CodedError(
    'LIMIT_EXCEEDED',
    `The ${header} cell of row ${number}${start ? ` (${start})` : ''} has more than the ${MAX_CELL_LENGTH} characters that a workbook's cell holds. Leave that column out, or export as CSV.`,
    { limit: 'maxCellLength', max: MAX_CELL_LENGTH },
  );
}

/** Up to and including the header row. The columns are as wide as the sample needs. */
export function sheetStart(columns: WrittenColumn[], sample: unknown[][]): string {
  const widths = columns.map((column, index) => {
    const widest = sample.reduce(
      (width, row) => (row[index] == null ? width : Math.max(width, shownWidth(column, row[index]))),
      widthOf(column.header) + 1,
    );
    const width = Math.ceil(Math.min(widest + PADDING, MAX_WIDTH));
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" style="${STYLES[column.kind]}" customWidth="1"/>`;
  });
  const headers = columns.map(({ header, kind }, index) =>
    textCell(`${lettersOf(index)}1`, kind === 'text' ? STYLES.header : STYLES.figuresHeader, header),
  );
  return `${DECLARATION}<worksheet xmlns="${MAIN_NAMESPACE}">
<sheetViews><sheetView tabSelected="1" workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${widths.join('')}</cols><sheetData><row r="1">${headers.join('')}</row>`;
}

/** Excel would otherwise flag each SKU of digits, and offer to turn it into a number. */
export const sheetEnd = (columns: WrittenColumn[], lastRow: number): string =>
  `</sheetData><ignoredErrors><ignoredError sqref="A1:${lettersOf(columns.length - 1)}${lastRow}" numberStoredAsText="1"/></ignoredErrors></worksheet>`;

/** A workbook's dates have no zone, so they are written as the store's clocks showed them. */
export function rowWriter(columns: WrittenColumn[], timeZone: string) {
  const letters = columns.map((_, index) => lettersOf(index));
  const numberOf = (kind: WrittenColumn['kind'], value: number) => {
    if (kind === 'moment') return serialOf(clockAt(value, timeZone));
    if (kind === 'day') return Math.floor(serialOf(clockAt(value, timeZone)));
    return kind === 'hundredths' ? value / 100 : value;
  };

  return (row: unknown[], number: number): string => {
    let xml = `<row r="${number}">`;
    columns.forEach((column, index) => {
      const [{ kind }, value, address] = [column, row[index], `${letters[index]}${number}`];
      if (value == null) return;
      if (kind === 'flag') xml += `<c r="${address}" s="${STYLES.flag}" t="b"><v>${value ? 1 : 0}</v></c>`;
      else if (kind !== 'text')
        xml += `<c r="${address}" s="${STYLES[kind]}"><v>${numberOf(kind, value as number)}</v></c>`;
      else {
        const text = cellText(column, value);
        if (text.length > MAX_CELL_LENGTH) throw cellTooLong(column, row, number);
        if (text) xml += textCell(address, STYLES.text, text);
      }
    });
    return `${xml}</row>`;
  };
}
