import { type PassThrough, Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { CodedError } from '../../errors.js';
import type { Batches, WrittenColumn } from '../written-column.js';
import { DECLARATION, fixedParts, SHEET_PART } from './fixed-parts.js';
import { MAX_ROWS } from './grid.js';
import { rowWriter, sheetEnd, sheetStart } from './sheet-xml.js';

/** Under the header. */
export const MAX_DATA_ROWS = MAX_ROWS - 1;
// The columns' widths come before the rows in the file, so they go by the first ones.
const SAMPLE_ROWS = 500;
// Far quicker than the default of 6, for a file that is little larger.
const COMPRESSION_LEVEL = 3;

export const tooManyRows = (): CodedError =>
  new CodedError(
    'LIMIT_EXCEEDED',
    `A workbook's sheet holds at most ${MAX_DATA_ROWS} rows under its header. Export fewer with a filter, or export as CSV.`,
    { limit: 'maxSheetRows', max: MAX_DATA_ROWS },
  );

/** The same rows, in batches of which the first has at least `size`, or else all that there are. */
async function* withFirstOf(size: number, batches: Batches): Batches {
  let first: unknown[][] | undefined = [];
  for await (const rows of batches) {
    if (first && first.push(...rows) < size) continue;
    yield first ?? rows;
    first = undefined;
  }
  if (first) yield first;
}

/** Writes one batch at a time, so memory does not grow with the rows. Gives their number. */
export async function writeXlsx(
  columns: WrittenColumn[],
  batches: Batches,
  { sheetName, timeZone }: { sheetName: string; timeZone: string },
  write: (bytes: Buffer) => unknown,
): Promise<number> {
  const rowXml = rowWriter(columns, timeZone);
  let rowCount = 0;

  async function* sheetXml(): AsyncGenerator<string> {
    for await (const rows of withFirstOf(SAMPLE_ROWS, batches)) {
      if (rowCount + rows.length > MAX_DATA_ROWS) throw tooManyRows();
      if (rowCount === 0) yield sheetStart(columns, rows);
      yield rows.map((row) => rowXml(row, ++rowCount + 1)).join('');
    }
    yield sheetEnd(columns, rowCount + 1);
  }

  const zip = new ZipFile();
  const output = zip.outputStream as PassThrough;
  // yazl passes on no error of its input.
  const sheet = Readable.from(sheetXml(), { objectMode: false }).on('error', (error) =>
    output.destroy(error),
  );
  const closed = new Promise((resolve) => sheet.once('close', resolve));
  for (const [name, xml] of Object.entries(fixedParts(sheetName)))
    zip.addBuffer(Buffer.from(DECLARATION + xml), name);
  zip.addReadStream(sheet, SHEET_PART, { compressionLevel: COMPRESSION_LEVEL });
  zip.end();
  try {
    for await (const bytes of output) await write(bytes as Buffer);
  } finally {
    // Lets go of the rows' source when a write fails.
    sheet.destroy();
    await closed;
  }
  return rowCount;
}
