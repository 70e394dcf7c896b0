import { type CodedError, limitExceeded } from '../errors.js';

/** The widest row that a spreadsheet can hold. */
export const MAX_CELLS = 16_384;

export const tooManyCells = (): CodedError => limitExceeded('maxRowCells', MAX_CELLS, 'cells in a row');

/**
 * What a workbook knows a cell to be, which fixes how its text is spelt: a number as JavaScript writes it, but for
 * any zero-padding; a date as ISO 8601; a boolean as `true` or `false`; an error as `#N/A` or its like.
 */
export type CellType = 'number' | 'date' | 'boolean' | 'error';

export interface SheetRecord {
  /** As a spreadsheet numbers it: blank rows count, and line breaks inside a cell do not. */
  number: number;
  cells: string[];
  /** By position. A cell without one is text, as all of a CSV file's are. */
  types?: (CellType | undefined)[];
}

/** Called with the number of the file's bytes read so far. */
export type OnBytes = (bytes: number) => void;

/** A cell that spans several rows. Only the first has its value. */
export interface Merge {
  position: number;
  firstRow: number;
  lastRow: number;
}

export interface Tab {
  name: string;
  isHidden: boolean;
  /** Known once the records have been read. */
  merges: Merge[];
  /** Its rows from the top, in batches. May be called again, and left early. Blank rows may be left out. */
  records(onBytes?: OnBytes): AsyncIterable<SheetRecord[]>;
}

export interface Workbook {
  /** In the order that a spreadsheet shows them. */
  tabs: Tab[];
  close(): void;
}

// Old DOS programs end a file with Ctrl-Z.
export const isFilled = (cell: string | undefined): boolean => cell !== undefined && /[^\s\x1a]/.test(cell);
