import type { Notebook } from '../../../../db/notebook.js';
import type { ProductRow } from '../rows/product-row.js';

// For shops that give each item a row, and their products none.

/** What an item's row says of its product. */
export function productPart(row: ProductRow, shopId = row.shopId): ProductRow {
  const { number, handle, name, costPrice, isPublished, description, category, tags, extraTags, images } =
    row;
  const own = { handle, name, costPrice, isPublished, description, category, tags, extraTags, images };
  return { number, problems: [], role: 'product', shopId, ...own, options: [], traits: [] };
}

/** What it says of itself, as a variant of the product above or of `parent`. */
export function variantPart(row: ProductRow, parent?: ProductRow['parent']): ProductRow {
  const { number, problems, shopVariantId, variantName, sku, barcode, price, costPrice, options, images } =
    row;
  const own = { shopVariantId, variantName, sku, barcode, price, costPrice, options, variantImages: images };
  const { stockCount, stockChange, isAvailable } = row;
  return {
    number,
    problems,
    role: 'variant',
    parent,
    ...own,
    stockCount,
    stockChange,
    isAvailable,
    traits: [],
  };
}

/** The row as a product without variants. */
export const wholeProduct = (row: ProductRow): ProductRow => ({
  ...row,
  role: 'product',
  shopId: row.shopId ?? row.shopVariantId,
  shopVariantId: undefined,
  variantName: undefined,
  options: [],
  traits: [],
});

interface Group {
  firstRow: number;
  hasVariants: boolean;
}

/** Rows with one key are one product's, wherever they stand. `isVariant` is told whether an earlier row has it. */
export function noteItem(
  row: ProductRow,
  key: string | undefined,
  notebook: Notebook,
  isVariant: (isRepeat: boolean) => boolean,
): void {
  if (!key) return;
  const group = notebook.get<Group>(key);
  if (!group?.hasVariants)
    notebook.set(key, {
      firstRow: group?.firstRow ?? row.number,
      hasVariants: isVariant(group !== undefined),
    });
}

export function itemRows(row: ProductRow, key: string | undefined, notebook: Notebook): ProductRow[] {
  const group = key ? notebook.get<Group>(key) : undefined;
  if (!group?.hasVariants) return [wholeProduct(row)];
  const variant = variantPart(row, { shopId: key });
  return row.number === group.firstRow ? [productPart(row, key), variant] : [variant];
}
