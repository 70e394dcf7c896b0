import type { Notebook } from '../../../../db/notebook.js';
import type { Layout } from '../../../../sheets/layout.js';
import type { RowCells } from '../../../../sheets/row-cells.js';
import type { Sheet } from '../../../../sheets/sheet.js';
import type { ProductRow } from '../rows/product-row.js';

/** A shop's export. Its hooks get each row as its headers alone would give it, and the cells of its own columns. */
export interface ProductLayout extends Layout {
  /** Once, when the file has been surveyed: for columns whose use depends on what else there is. */
  settle?(sheet: Sheet): void;
  /** Sees every row in a pass of its own, to write down what other rows will need. */
  note?(row: ProductRow, cells: RowCells, notebook: Notebook): void;
  /** Gives the rows that this one stands for, which may be none. Only a layout with `note` gets a notebook. */
  convert?(row: ProductRow, cells: RowCells, notebook: Notebook): ProductRow | ProductRow[];
}
