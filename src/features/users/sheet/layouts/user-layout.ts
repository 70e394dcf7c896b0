import type { Layout } from '../../../../sheets/layout.js';
import type { RowCells } from '../../../../sheets/row-cells.js';
import type { UserRow } from '../user-row.js';

/** A program's export of people. */
export interface UserLayout extends Layout {
  /** Gets each row as its headers alone would give it. No rows leave it out. */
  convert?(row: UserRow, cells: RowCells): UserRow | UserRow[];
}
