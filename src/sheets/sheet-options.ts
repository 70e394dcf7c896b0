import type { DateOrder } from './dates.js';
import type { ColumnMap } from './layout.js';
import type { DecimalMark } from './numbers.js';

export interface SheetOptions {
  map?: ColumnMap[] | null;
  encoding?: string | null;
  decimal?: DecimalMark | null;
  dateOrder?: DateOrder | null;
  /** Rounds amounts to hundredths, rather than refusing those with more decimals. */
  round?: boolean | null;
  /** The name of a workbook's sheet. */
  sheet?: string | null;
  maxWorkbookBytes?: number;
}
