import { stringify } from 'csv-stringify/sync';
import { dayOf } from '../../config/time-zone.js';
import { type Batches, cellText, type WrittenColumn } from '../written-column.js';
import { guard } from './formula-guard.js';

export const CSV_DIALECTS = {
  STANDARD: { mark: '', delimiter: ',', decimal: '.' },
  EXCEL: { mark: '\uFEFF', delimiter: ',', decimal: '.' },
  EXCEL_SEMICOLON: { mark: '\uFEFF', delimiter: ';', decimal: ',' },
};

function cellWriter(column: WrittenColumn, decimal: string, timeZone: string): (value: never) => string {
  return {
    text: (value: string) => guard(cellText(column, value)),
    integer: String,
    hundredths: (value: number) => (value / 100).toFixed(2).replace('.', decimal),
    flag: (value: number) => (value ? 'true' : 'false'),
    moment: (value: number) => new Date(value).toISOString(),
    day: (value: number) => dayOf(value, timeZone),
  }[column.kind];
}

/** csv-stringify searches each cell seven times, so it is given only the rows that have something to quote. */
function linesWriter(delimiter: string, columnCount: number): (rows: string[][]) => string {
  // An empty line would be read as no row at all.
  const quotesEmpty = columnCount === 1;
  const options = {
    delimiter,
    record_delimiter: 'windows',
    // With CRLF rows, csv-stringify would leave a lone line feed or carriage return unquoted.
    quote_record_delimiter: true,
    quoted_empty: quotesEmpty || undefined,
  };
  const special = new RegExp(`["\\r\\n${delimiter}]`);
  const needsQuotes = (cell: string) => (cell ? special.test(cell) : quotesEmpty);
  return (rows) => {
    let text = '';
    const quoted: string[][] = [];
    const takeQuoted = () => (quoted.length > 0 ? stringify(quoted.splice(0), options) : '');
    for (const cells of rows) {
      if (cells.some(needsQuotes)) quoted.push(cells);
      else text += `${takeQuoted()}${cells.join(delimiter)}\r\n`;
    }
    return text + takeQuoted();
  };
}

/** Writes one batch at a time, so memory does not grow with the rows. Gives their number. */
export async function writeCsv(
  columns: WrittenColumn[],
  batches: Batches,
  { dialect, timeZone }: { dialect: keyof typeof CSV_DIALECTS; timeZone: string },
  write: (text: string) => unknown,
) {
  const { mark, delimiter, decimal } = CSV_DIALECTS[dialect];
  const linesOf = linesWriter(delimiter, columns.length);
  const writers = columns.map((column) => cellWriter(column, decimal, timeZone));
  await write(mark + linesOf([columns.map(({ header }) => header)]));
  let rowCount = 0;
  for await (const rows of batches) {
    const cells = rows.map((row) =>
      writers.map((cell, index) => (row[index] == null ? '' : cell(row[index] as never))),
    );
    await write(linesOf(cells));
    rowCount += rows.length;
  }
  return rowCount;
}
