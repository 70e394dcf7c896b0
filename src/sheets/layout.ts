import type { Issue } from '../validation/problem.js';
import { plainKey } from '../validation/text-keys.js';
import type { Warn } from './warnings.js';

/** How a column's cells are read. A `code` is text that a spreadsheet may have taken for a number. */
export type CellKind = 'text' | 'code' | 'email' | 'secret' | 'integer' | 'money' | 'flag' | 'date';

/**
 * A header, in any case, spacing and punctuation. Remarks in brackets count only if it has some itself.
 * A pattern is tried on each `headerKey`, and gives the field every column that it matches, unless it is an amount.
 */
export type HeaderName = string | RegExp;

/** By field, best first. */
export type HeaderNames = Record<string, HeaderName[]>;

/** Corrects a cell's text before it is read. */
export type Correction = (text: string, warn: Warn) => string;

export interface ColumnSpec {
  kind: CellKind;
  /** Headers that mean this column besides the field's own name, best first. */
  names?: HeaderName[];
  /** Of two columns with one header, the first is read, with a warning. Otherwise the file is refused. */
  takesFirstTwin?: boolean;
  /** Headers that are too vague to be read, but may have been meant in place of the one that was. */
  lookalikes?: HeaderName[];
  /** For a column that sets a figure, where `+5` is probably meant to raise it. */
  ifPlus?: Issue;
  /** Words that may follow a whole number. */
  units?: RegExp;
  /** Tells which record a row is about, and so is where a note or the word "Total" would stand. */
  isLabel?: boolean;
  /** A row with nothing else still says something, as a size does. */
  standsAlone?: boolean;
}

/** What one program's export does differently. */
export interface Layout {
  name: string;
  /** The file has this layout if it has all the headers of one of these lists. An inner list is a choice. */
  signatures: (HeaderName | HeaderName[])[][];
  /** But not if it has one of these. */
  unless?: HeaderName[];
  /** Tried before the usual names. An empty list turns the field off. Two fields may name one header. */
  names?: HeaderNames;
  /** The usual names are not tried at all. */
  hasOnlyThese?: boolean;
  /** Columns that only this layout has. */
  columns?: Record<string, ColumnSpec>;
  cells?: Record<string, Correction>;
}

/** The columns that one kind of record can be read from. */
export interface Vocabulary {
  columns: Record<string, ColumnSpec>;
  /** Further headers, a language at a time. */
  translations: HeaderNames[];
  /** The first that fits is the file's. */
  layouts: Layout[];
  /** The headers that our own export can have. */
  exported: string[];
}

export interface ColumnMap {
  /** Or the column's number, as in `#4`. */
  header: string;
  field: string;
}

/** Names with commas between them, which is easier on the eye than an array of them. */
export const list = (names: string): string[] => names.split(/,\s+/);

/** A language's headers: for each field, a `list` of names. */
export const translation = (fields: Record<string, string>): HeaderNames =>
  Object.fromEntries(Object.entries(fields).map(([field, names]) => [field, list(names)]));

export const exactKey = (header: string) => plainKey(header.slice(0, 200)).replace(/[^\p{L}\p{N}]/gu, '');

// "Size (product.metafields.shopify.size)" is no remark on a size: the brackets say what the column is.
const REMARKS =
  /\((?![^()]*metafields\.)[^()]*\)|\[[^[\]]*\]|\b((in|en|em) )?(usd|eur|euros?|gbp|chf|cad|aud)\s*$/gi;

// "Item #" is a number, where "Item" is a name.
const NUMBER_OF = /^\s*(item|product|article|part|artikel)\s*#/i;

/** A header without its case, accents, spacing, punctuation, currency, or remarks in brackets. */
export const headerKey = (header: string) =>
  exactKey(header.slice(0, 200).normalize('NFKC').replace(REMARKS, '').replace(NUMBER_OF, '$1 number'));
