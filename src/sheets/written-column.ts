/** A column of a file that we write. Each format has its own way with each kind of stored value. */
export interface WrittenColumn {
  header: string;
  /** A flag is stored as 0 or 1, a moment as milliseconds, and a day is the one on which a moment falls. */
  kind: 'text' | 'integer' | 'hundredths' | 'flag' | 'moment' | 'day';
  /** Makes the cell's text, where that is not the stored text itself. */
  text?: (stored: string) => string;
}

/** Rows of stored values, in the columns' order. */
export type Batches = AsyncIterable<unknown[][]>;

export const cellText = ({ text }: WrittenColumn, stored: unknown): string =>
  text ? text(stored as string) : (stored as string);

export const jsonList = (json: string): string => (json === '[]' ? '' : json);
