import type { RowCells } from '../../../../sheets/row-cells.js';
import { dropped } from '../../../../sheets/warnings.js';
import type { ProductRow } from './product-row.js';

const OWN_COST = dropped(
  "Is a variant's own, and was left out: a product has one cost price for all its variants",
);

/** Gives a function that is shown the rows in order, and warns of each cost that is not that of the product above. */
export function variantCostWatcher(): (row: ProductRow, cells: RowCells) => void {
  let above: ProductRow | undefined;
  return (row, cells) => {
    const repeatsProduct =
      !row.role && row.options.length > 0 && row.name === above?.name && row.handle === above?.handle;
    const isVariant =
      row.role === 'variant' || (!row.role && row.name === null && row.options.length > 0) || repeatsProduct;
    if (!isVariant && row.name) above = row;
    else if (isVariant && row.costPrice != null && row.costPrice !== above?.costPrice)
      cells.warn('costPrice', OWN_COST);
  };
}
