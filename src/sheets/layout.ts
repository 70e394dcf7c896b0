import { plainKey } from '../validation/text-keys.js';

/** How a column's cells are read. */
export type CellKind = 'text' | 'secret' | 'integer' | 'money' | 'flag' | 'date';

export interface ColumnSpec {
  kind: CellKind;
  /** Headers that mean this column besides the field's own name, best first, as `headerKey` gives them. */
  names?: string[];
}

/** What one program's export does differently. */
export interface Layout {
  name: string;
  /** The file has this layout if it has all the headers of one of these lists. */
  signatures: string[][];
  /** Tried before the usual names. An empty list turns the field off. */
  names?: Record<string, string[]>;
  /** Corrects a cell's text before it is read. */
  cells?: Record<string, (text: string) => string>;
}

/** The columns that one kind of record can be read from. */
export interface Vocabulary {
  columns: Record<string, ColumnSpec>;
  layouts: Layout[];
}

export interface ColumnMap {
  header: string;
  field: string;
}

export const exactKey = (header: string) => plainKey(header).replace(/[^\p{L}\p{N}]/gu, '');

/** A header without its case, accents, spacing, punctuation, currency, or remarks in brackets. */
export function headerKey(header: string): string {
  return exactKey(
    header
      .slice(0, 200)
      .normalize('NFKC')
      .replace(/\([^()]*\)|\[[^[\]]*\]|\b(in )?(usd|eur|gbp|chf|cad|aud)\s*$/gi, ''),
  );
}
