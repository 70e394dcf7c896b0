import type { Problem } from '../validation/problem.js';

/** What every row has once it is read. Rows are plain JSON, so that they can wait on disk. */
export interface CleanRow {
  /** As a spreadsheet numbers it. A layout may make several rows of one. */
  number: number;
  /** At `["row", N, field]` for a cell that cannot be read, whose field is then undefined. */
  problems: Problem[];
  /** Shifted, cut or merged: its one problem is at `["row", N]`, and its values are not worth checking. */
  isBroken?: boolean;
}

/** A surveyed file. Notes, totals and the like are warned of, and are not among its rows. */
export interface CleanRows<Row extends CleanRow> {
  /** The fields that a new record needs and the file has no column for. */
  lacking: string[];
  /** Each call reads the file again, and gives the same rows. */
  batches(): AsyncIterable<Row[]>;
}
