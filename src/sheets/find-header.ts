import { parse } from 'csv-parse/sync';
import { unreadableFile } from './file-problem.js';
import type { ColumnMap, Vocabulary } from './layout.js';
import { type Match, matchColumns } from './match-columns.js';
import { PARSER_OPTIONS } from './csv/records.js';

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_ROWS_ABOVE = 50;
const PREAMBLE = /^\uFEFF*(?:"?sep=([^\r\n"])"?[,;\t]*(?:\r\n|\n|\r))?/iu;

export interface Header extends Match {
  delimiter: string;
  row: number;
  cells: string[];
  /** Where the first row below it starts, in bytes of UTF-8. */
  end: number;
}

function firstRows(text: Buffer, delimiter: string): { cells: string[]; end: number }[] {
  const rows: { cells: string[]; end: number }[] = [];
  try {
    parse(text, {
      ...PARSER_OPTIONS,
      delimiter,
      relax_quotes: true,
      ltrim: true,
      to: MAX_ROWS_ABOVE + 1,
      on_record: (cells: string[], { bytes }) =>
        void rows.push({ cells: cells.map((cell) => cell.trim()), end: bytes }),
    });
  } catch {
    // The text may be cut inside a quoted cell, or have another delimiter. The rows so far still count.
  }
  return rows;
}

/** The separator and row that give the most known columns. Titles above that row are passed over. */
export function findHeader(head: Buffer, vocabulary: Vocabulary, map: ColumnMap[]): Header {
  // Spreadsheets hide a sep= line, so it takes no row number.
  const [preamble = '', declared] = PREAMBLE.exec(head.toString('utf8', 0, 64)) ?? [];
  const start = Buffer.byteLength(preamble);
  let best: Header | undefined;
  for (const delimiter of declared ? [declared] : DELIMITERS) {
    for (const [index, { cells, end }] of firstRows(head.subarray(start), delimiter).entries()) {
      const named = cells.slice(0, cells.findLastIndex(Boolean) + 1);
      if (named.length === 0) continue;
      const header = {
        ...matchColumns(named, index + 1, vocabulary, map),
        delimiter,
        row: index + 1,
        cells: named,
        end: start + end,
      };
      if (!best || header.positions.size > best.positions.size) best = header;
    }
  }
  if (!best) throw unreadableFile(`Is empty, or has no header in its first ${MAX_ROWS_ABOVE} rows`);
  return best;
}
