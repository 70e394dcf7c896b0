import { pipeline } from 'node:stream';
import { CsvError, type Options, parse, type Parser } from 'csv-parse';
import { CodedError, refusal } from '../../errors.js';
import { problemAt, valueError } from '../../validation/problem.js';
import { MAX_CELLS, type SheetRecord, tooManyCells } from '../table.js';

const MAX_ROW_BYTES = 2 * 1024 ** 2;

export const PARSER_OPTIONS = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
} satisfies Options;

export interface Dialect {
  delimiter: string;
  /** Allows quotes inside unquoted cells, as in `5" nail`, and spaces around quoted ones. Slower. */
  lenient: boolean;
}

export class BrokenQuoting extends CodedError {
  constructor(row: number, msg: string) {
    const { code, message, facts } = refusal([problemAt(['row', row], valueError(msg))]);
    super(code, message, facts);
  }
}

const MISPLACED =
  'Has a quote that is not closed, or text after a closing quote. Write a quote inside a quoted cell as ""';

const TOO_LONG = 'Is longer than 2 MB. Look for a quote that is not closed';

// csv-parse's relaxed mode also lets an unclosed quote swallow the rows up to the next quote.
function wellQuoted(delimiter: string): RegExp {
  const between = `\\u{${delimiter.codePointAt(0)?.toString(16)}}`;
  const padding = `[^\\S${between}\\r\\n]*`;
  const cell = `(?:${padding}"[^"]*(?:""[^"]*)*"${padding}|(?!${padding}")[^${between}\\r\\n]*)`;
  return new RegExp(`^[\\r\\n]*${cell}(?:${between}${cell})*[\\r\\n]*$`, 'u');
}

/** csv-parse limits what a row's cells hold, but neither their number nor the padding and quotes around them. */
async function* whileRowFits(utf8: AsyncIterable<Buffer>, parser: Parser, firstRow: number) {
  const { state } = parser as Parser & { state: { record: string[] } };
  let [rows, rowBytes] = [0, 0];
  for await (const chunk of utf8) {
    if (state.record.length > MAX_CELLS) throw tooManyCells();
    if (parser.info.records > rows) [rows, rowBytes] = [parser.info.records, 0];
    if ((rowBytes += chunk.length) > 4 * MAX_ROW_BYTES) throw new BrokenQuoting(firstRow + rows, TOO_LONG);
    yield chunk;
  }
}

/** The records of UTF-8 text, in batches. */
export async function* readRecords(
  utf8: AsyncIterable<Buffer>,
  { delimiter, lenient }: Dialect,
  firstRow = 1,
): AsyncGenerator<SheetRecord[]> {
  const parser = parse({
    ...PARSER_OPTIONS,
    delimiter,
    max_record_size: MAX_ROW_BYTES,
    relax_quotes: lenient,
    trim: lenient,
    raw: lenient,
  });
  // A failure on either side ends the parser with that error, which the loop below then throws.
  pipeline(whileRowFits(utf8, parser, firstRow), parser, () => undefined);
  const wellFormed = wellQuoted(delimiter);
  let number = firstRow;

  function toRecord(parsed: unknown): SheetRecord {
    const { raw, record } = (lenient ? parsed : { record: parsed }) as { raw?: string; record: string[] };
    if (record.length > MAX_CELLS) throw tooManyCells();
    if (raw !== undefined && !wellFormed.test(raw)) throw new BrokenQuoting(number, MISPLACED);
    return { number: number++, cells: record };
  }

  try {
    for await (const first of parser) {
      const batch: SheetRecord[] = [];
      for (let parsed: unknown = first; parsed !== null; parsed = parser.read()) batch.push(toRecord(parsed));
      yield batch;
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const tooLong = error.code === 'CSV_MAX_RECORD_SIZE';
    throw new BrokenQuoting(firstRow + parser.info.records, tooLong ? TOO_LONG : MISPLACED);
  }
}
