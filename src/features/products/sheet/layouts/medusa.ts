import { list } from '../../../../sheets/layout.js';
import type { ProductRow } from '../rows/product-row.js';
import { itemRows, noteItem } from './item-rows.js';
import type { ProductLayout } from './product-layout.js';
import { flagWords, negativeAsZero, NO_TRAITS, optionColumns } from './quirks.js';

const ONLY_VARIANT = /^(default\b.*|)$/i;

const keyOf = ({ shopId, handle, name }: ProductRow) => shopId ?? (handle ?? name)?.replace(/^/, 'product:');

/** A row is a variant, and repeats its product. Of several currencies' prices, `map` must choose one. */
export const MEDUSA: ProductLayout = {
  name: 'Medusa',
  signatures: [[['Product Handle', 'Product Status'], 'Product Title', /^variant(title|sku|id)$/]],
  names: {
    ...NO_TRAITS,
    handle: ['Product Handle'],
    variantId: ['Variant Id'],
    sku: ['Variant SKU'],
    barcode: [/^variant(barcode|ean|upc)$/],
    price: [/^(variant)?price/],
    variantPrice: [],
    stockCount: ['Variant Inventory Quantity'],
    isPublished: ['Product Status'],
    category: list('Product Category 1 Name, Product Collection Title, Product Type'),
    tags: [/^producttags?\d*(value)?$/],
    images: [/^(productthumbnail|(product)?image\d+(url)?)$/],
  },
  columns: optionColumns(
    6,
    list('Variant Option # Name, Option # Name'),
    list('Variant Option # Value, Option # Value'),
  ),
  cells: { stockCount: negativeAsZero, isPublished: flagWords(/^published$/i, /^(proposed|rejected)$/i) },
  note: (row, _, notebook) =>
    noteItem(row, keyOf(row), notebook, (isRepeat) => isRepeat || !ONLY_VARIANT.test(row.variantName ?? '')),
  convert(row, cells, notebook) {
    // The chosen price may have been mapped to either field.
    const price = cells.has('variantPrice') ? row.variantPrice : row.price;
    return itemRows({ ...row, price, variantPrice: undefined }, keyOf(row), notebook);
  },
};
