import type { CodedError } from '../errors.js';
import { unreadableFile } from './file-problem.js';
import type { ColumnMap, Vocabulary } from './layout.js';
import { type Match, matchColumns } from './match-columns.js';
import type { Merge, OnBytes, SheetRecord } from './table.js';

export const MAX_ROWS_ABOVE = 50;

export interface Header extends Match {
  row: number;
  /** With any blank ones at its end. */
  cells: string[];
  /** The next row says the same in other words, or in another language. */
  isRepeated?: boolean;
}

/** A file's header, and the records below it, whatever its format. */
export interface Table {
  header: Header;
  /** A CSV file's. Only there can a separator or a quote put cells out of place. */
  delimiter?: string;
  /** Whether its line ends and the like are those of our own exports. */
  couldBeOurs: boolean;
  /** These two are known once the records have been read. */
  endsMidLine?: boolean;
  merges?(): Merge[];
  records(onBytes?: OnBytes): AsyncIterable<SheetRecord[]>;
  /** After `records` has failed: whether reading them again may succeed. */
  relax?(error: unknown): boolean;
  close?(): void;
}

export const noHeader = (): CodedError =>
  unreadableFile(`Is empty, or has no header in its first ${MAX_ROWS_ABOVE} rows`);

/** A column mapped by its number is in any row that is wide enough, so there it counts only if it is filled. */
export const scoreOf = ({ positions, cells }: Header): number =>
  new Set([...positions.values()].map(([position = 0]) => position).filter((position) => cells[position]))
    .size;

/** A product may be called "Product", so it takes a column of numbers too, where a record would have a number. */
function repeats({ positions, mapped, specs }: Header, above: Header): boolean {
  const same = [...positions].filter(
    ([field, [first]]) => !mapped.has(field) && above.positions.get(field)?.[0] === first,
  );
  return (
    same.length > 1 && same.some(([field]) => !['text', 'code', 'secret'].includes(specs[field]?.kind ?? ''))
  );
}

/** The row that gives the most known columns, if that is more than `toBeat`. Titles above it are passed over. */
export function findHeader(
  records: SheetRecord[],
  vocabulary: Vocabulary,
  map: ColumnMap[],
  toBeat = -1,
): Header | undefined {
  let best: Header | undefined;
  for (const { number: row, cells: padded } of records) {
    const cells = padded.map((cell) => cell.trim());
    const above = best?.row === row - 1 ? best : undefined;
    if (cells.filter(Boolean).length <= Math.max(0, above ? 0 : toBeat)) continue;
    const header = { ...matchColumns(cells, row, vocabulary, map), row, cells };
    if (above) above.isRepeated = repeats(header, above);
    if (scoreOf(header) > toBeat) [best, toBeat] = [header, scoreOf(header)];
  }
  return best;
}
