import { refuseIfAny } from '../errors.js';
import type { Rejected } from '../validation/rejected.js';
import { NOT_INT_TEXT } from '../validation/leaf.js';
import { NOT_NUMERIC } from '../validation/money.js';
import { type Problem, problemAt, valueError } from '../validation/problem.js';
import { readFlag } from './cells.js';
import { Convention } from './convention.js';
import { DATE_SPELLINGS, type DateOrder } from './dates.js';
import { decode, encodingOf } from './csv/encoding.js';
import { findHeader, type Header } from './find-header.js';
import { unguard } from './csv/formula-guard.js';
import type { CellKind, ColumnMap, Vocabulary } from './layout.js';
import { type DecimalMark, numberSpellings } from './numbers.js';
import { BrokenQuoting, type CsvRecord, readRecords } from './csv/records.js';
import { chunksOf, headOf, type Source } from './source.js';

export interface SheetOptions {
  map?: ColumnMap[] | null;
  encoding?: string | null;
  decimal?: DecimalMark | null;
  dateOrder?: DateOrder | null;
}

interface CellReader {
  observe?: (cell: string) => void;
  read(cell: string): unknown;
}

interface Column {
  position: number;
  kind: CellKind;
  correct: ((text: string) => string) | undefined;
  reader: CellReader;
}

const HEAD_BYTES = 256 * 1024;
// Old DOS programs end a file with Ctrl-Z.
const HAS_CONTENT = /[^\s\x1a]/;

function readerFor(kind: CellKind, { decimal, dateOrder }: SheetOptions): CellReader {
  if (kind === 'integer') return new Convention(numberSpellings(NOT_INT_TEXT), decimal);
  if (kind === 'money') return new Convention(numberSpellings(NOT_NUMERIC), decimal);
  if (kind === 'date') return new Convention(DATE_SPELLINGS, dateOrder);
  return { read: kind === 'flag' ? readFlag : (cell) => cell };
}

async function* from(chunks: AsyncIterable<Buffer>, start: number): AsyncGenerator<Buffer> {
  let toSkip = start;
  for await (const chunk of chunks) {
    if (chunk.length > toSkip) yield chunk.subarray(toSkip);
    toSkip = Math.max(0, toSkip - chunk.length);
  }
}

/** A CSV file whose columns are known by field. `survey` it once, then read its `rows`. */
export class Sheet {
  /** Called with the number of bytes read so far, on each pass over the file. */
  onProgress: ((bytes: number) => void) | undefined;
  private readonly columns = new Map<string, Column>();
  private readonly filledWithoutHeader = new Set<number>();
  private lenient = false;

  private constructor(
    private readonly source: Source,
    private readonly encoding: string,
    readonly header: Header,
  ) {}

  static async open(source: Source, vocabulary: Vocabulary, options: SheetOptions): Promise<Sheet> {
    const encoding = await encodingOf(source, options.encoding);
    const header = findHeader(
      await headOf(decode(chunksOf(source), encoding), HEAD_BYTES),
      vocabulary,
      options.map ?? [],
    );
    refuseIfAny(header.problems);
    const sheet = new Sheet(source, encoding, header);
    for (const [field, { kind }] of Object.entries(vocabulary.columns)) {
      const position = header.positions.get(field);
      if (position === undefined) continue;
      sheet.columns.set(field, {
        position,
        kind,
        correct: header.layout?.cells?.[field],
        reader: readerFor(kind, options),
      });
    }
    return sheet;
  }

  /** A first pass, which finds broken quoting and each column's spelling. `visit` sees every row once. */
  async survey(visit: (row: CsvRecord) => void): Promise<void> {
    const observed = [...this.columns].filter(([, { reader }]) => reader.observe);
    const unnamed = this.header.cells.flatMap((name, position) => (name ? [] : position));
    let lastSeen = 0;
    const pass = async () => {
      for await (const batch of this.rows()) {
        for (const row of batch) {
          if (row.number <= lastSeen) continue;
          lastSeen = row.number;
          for (const [field, { reader }] of observed) reader.observe?.(this.text(row, field) ?? '');
          for (const position of unnamed)
            if (row.cells[position]?.trim()) this.filledWithoutHeader.add(position);
          visit(row);
        }
      }
    };
    await pass().catch((error: unknown) => {
      if (!(error instanceof BrokenQuoting)) throw error;
      this.lenient = true;
      return pass();
    });
  }

  /** The rows below the header that are not blank. */
  async *rows(): AsyncGenerator<CsvRecord[]> {
    const { delimiter, row, end } = this.header;
    const utf8 = from(decode(this.counted(), this.encoding), end);
    for await (const batch of readRecords(utf8, { delimiter, lenient: this.lenient }, row + 1)) {
      yield batch.filter(({ cells }) => cells.some((cell) => HAS_CONTENT.test(cell)));
    }
  }

  has(field: string): boolean {
    return this.columns.has(field);
  }

  /** The fields for which the file has none of the columns that could give them. */
  lacking(sources: Record<string, string[]>): string[] {
    return Object.entries(sources).flatMap(([field, columns]) =>
      columns.some((column) => this.has(column)) ? [] : field,
    );
  }

  ignore(...fields: string[]): void {
    for (const field of fields) this.columns.delete(field);
  }

  get ignoredColumns(): string[] {
    const used = new Set([...this.columns.values()].map(({ position }) => position));
    return this.header.cells.flatMap((name, position) => {
      if (used.has(position)) return [];
      return name || (this.filledWithoutHeader.has(position) ? `column ${position + 1}` : []);
    });
  }

  /** Undefined where the file lacks the column, or the row ends before it. */
  text({ cells }: CsvRecord, field: string): string | undefined {
    const column = this.columns.get(field);
    const cell = column && cells[column.position];
    if (!column || cell === undefined || column.kind === 'secret') return cell;
    const text = unguard(cell.trim());
    return column.correct ? column.correct(text) : text;
  }

  /** Null for an empty cell, and a `Rejected` for one that cannot be read. */
  value(row: CsvRecord, field: string): string | number | boolean | Rejected | null | undefined {
    const text = this.text(row, field);
    if (!text) return text === undefined ? undefined : null;
    return this.columns.get(field)?.reader.read(text) as string | number | boolean | Rejected;
  }

  /** Cells past the last header mean that a separator has shifted the row. */
  overflow({ number, cells }: CsvRecord): Problem | undefined {
    const width = this.header.cells.length;
    if (cells.length <= width || cells.slice(width).every((cell) => !HAS_CONTENT.test(cell)))
      return undefined;
    const msg = `Has ${cells.length} cells, but the header has ${width}. Put quotes around a cell that holds the separator`;
    return problemAt(['row', number], valueError(msg));
  }

  private async *counted(): AsyncGenerator<Buffer> {
    let bytes = 0;
    for await (const chunk of chunksOf(this.source)) {
      this.onProgress?.((bytes += chunk.length));
      yield chunk;
    }
  }
}
