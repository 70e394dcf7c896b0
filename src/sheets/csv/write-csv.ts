import { stringify } from 'csv-stringify/sync';
import { guard } from './formula-guard.js';

export const CSV_FORMATS = {
  STANDARD: { mark: '', delimiter: ',', decimal: '.' },
  EXCEL: { mark: '\uFEFF', delimiter: ',', decimal: '.' },
  EXCEL_SEMICOLON: { mark: '\uFEFF', delimiter: ';', decimal: ',' },
};
export type CsvFormat = keyof typeof CSV_FORMATS;

/** Turns a stored value, never null, into a cell. */
export type CellWriter = (value: never, decimal: string) => string;

export const CELLS = {
  text: guard,
  integer: (value: number) => String(value),
  hundredths: (value: number, decimal: string) => (value / 100).toFixed(2).replace('.', decimal),
  flag: (value: number) => (value ? 'true' : 'false'),
  moment: (value: number) => new Date(value).toISOString(),
  jsonList: (json: string) => (json === '[]' ? '' : json),
} satisfies Record<string, CellWriter>;

export interface CsvColumn {
  header: string;
  /** The database column that it is read from. */
  source: string;
  cell: CellWriter;
}

type Batches = AsyncIterable<unknown[][]> | Iterable<unknown[][]>;

/** Writes one batch at a time, so memory does not grow with the rows. Gives their number. */
export async function writeCsv(
  columns: CsvColumn[],
  batches: Batches,
  format: CsvFormat,
  write: (text: string) => unknown,
) {
  const { mark, delimiter, decimal } = CSV_FORMATS[format];
  const options = {
    delimiter,
    record_delimiter: 'windows',
    // With CRLF rows, csv-stringify would leave a lone line feed or carriage return unquoted.
    quote_record_delimiter: true,
    // An empty line would be read as no row at all.
    quoted_empty: columns.length === 1 || undefined,
  };
  await write(mark + stringify([columns.map(({ header }) => header)], options));
  let rowCount = 0;
  for await (const rows of batches) {
    const cells = rows.map((row) =>
      columns.map(({ cell }, index) => (row[index] == null ? '' : cell(row[index] as never, decimal))),
    );
    await write(stringify(cells, options));
    rowCount += rows.length;
  }
  return rowCount;
}
