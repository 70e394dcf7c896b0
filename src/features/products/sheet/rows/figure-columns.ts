import type { ColumnSpec } from '../../../../sheets/layout.js';
import { valueError } from '../../../../validation/problem.js';

export const STOCK_COLUMN: ColumnSpec = {
  kind: 'integer',
  ifPlus: valueError(
    'Has a plus sign, but this column sets the stock. To add to it, name the column "stockChange"',
  ),
};

export const PRICE_COLUMN: ColumnSpec = {
  kind: 'money',
  ifPlus: valueError('Has a plus sign, but this column sets the price. Give the whole amount'),
};
