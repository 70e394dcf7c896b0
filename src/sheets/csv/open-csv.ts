import { parse } from 'csv-parse/sync';
import { findHeader, type Header, MAX_ROWS_ABOVE, noHeader, scoreOf, type Table } from '../find-header.js';
import type { ColumnMap, Vocabulary } from '../layout.js';
import { chunksOf, headOf, type Source } from '../source.js';
import { MAX_CELLS, type OnBytes, type SheetRecord, tooManyCells } from '../table.js';
import { decode, encodingOf } from './encoding.js';
import { BrokenQuoting, PARSER_OPTIONS, readRecords } from './records.js';

const HEAD_BYTES = 256 * 1024;
const DELIMITERS = [',', ';', '\t', '|'];
const PREAMBLE = /^\uFEFF*(?:"?sep=([^\r\n"])"?[,;\t]*(?:\r\n|\n|\r))?/iu;

interface Start {
  header: Header;
  delimiter: string;
  /** Where the first row below the header starts, in bytes of UTF-8. */
  end: number;
}

function firstRows(text: Buffer, delimiter: string): (SheetRecord & { end: number })[] {
  const rows: (SheetRecord & { end: number })[] = [];
  try {
    parse(text, {
      ...PARSER_OPTIONS,
      delimiter,
      relax_quotes: true,
      ltrim: true,
      to: MAX_ROWS_ABOVE + 1,
      on_record: (cells: string[], { bytes }) =>
        void rows.push({ number: rows.length + 1, cells, end: bytes }),
    });
  } catch {
    // The text may be cut inside a quoted cell, or have another delimiter. The rows so far still count.
  }
  return rows;
}

/** The separator that gives the best header. */
function findStart(head: Buffer, vocabulary: Vocabulary, map: ColumnMap[]): Start {
  // Spreadsheets hide a sep= line, so it takes no row number.
  const [preamble = '', declared] = PREAMBLE.exec(head.toString('utf8', 0, 64)) ?? [];
  const start = Buffer.byteLength(preamble);
  let best: Start | undefined;
  const tooWide = new Set<string>();
  for (const delimiter of declared ? [declared] : DELIMITERS) {
    const rows = firstRows(head.subarray(start), delimiter);
    const fitting = rows.filter(({ cells }) => cells.length <= MAX_CELLS);
    if (fitting.length < rows.length) tooWide.add(delimiter);
    const header = findHeader(fitting, vocabulary, map, best && scoreOf(best.header));
    if (header) best = { header, delimiter, end: start + (rows[header.row - 1]?.end ?? 0) };
  }
  // With the wrong separator, a long text can look like a wide row.
  if (best && scoreOf(best.header) > 0 ? tooWide.has(best.delimiter) : tooWide.size > 0) throw tooManyCells();
  if (!best) throw noHeader();
  return best;
}

export async function openCsv(
  source: Source,
  vocabulary: Vocabulary,
  map: ColumnMap[],
  chosenEncoding: string | null | undefined,
): Promise<Table> {
  const encoding = await encodingOf(source, chosenEncoding);
  const head = await headOf(decode(chunksOf(source), encoding), HEAD_BYTES);
  const { header, delimiter, end } = findStart(head, vocabulary, map);
  let lenient = false;

  async function* counted(onBytes: OnBytes | undefined): AsyncGenerator<Buffer> {
    let bytes = 0;
    for await (const chunk of chunksOf(source)) {
      onBytes?.((bytes += chunk.length));
      yield chunk;
    }
  }

  async function* belowHeader(onBytes: OnBytes | undefined): AsyncGenerator<Buffer> {
    let toSkip = end;
    for await (const chunk of decode(counted(onBytes), encoding)) {
      if (chunk.length > 0)
        table.endsMidLine = !'\r\n\x1a'.includes(chunk.toString('latin1', chunk.length - 1));
      if (chunk.length > toSkip) yield chunk.subarray(toSkip);
      toSkip = Math.max(0, toSkip - chunk.length);
    }
  }

  const table: Table = {
    header,
    delimiter,
    couldBeOurs: ',;'.includes(delimiter) && head.toString('latin1', Math.max(0, end - 2), end) === '\r\n',
    records: (onBytes) => readRecords(belowHeader(onBytes), { delimiter, lenient }, header.row + 1),
    relax: (error) => !lenient && (lenient = error instanceof BrokenQuoting),
  };
  return table;
}
