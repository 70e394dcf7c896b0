import { list } from '../../../../sheets/layout.js';
import { productPart, variantPart, wholeProduct } from './item-rows.js';
import type { ProductLayout } from './product-layout.js';
import { asList, NO_TRAITS, optionColumns, stockWords } from './quirks.js';

/** A product's first row is also its first variant. The others follow it, without an id or a title. */
export const SQUARESPACE: ProductLayout = {
  name: 'Squarespace',
  signatures: [[['Product ID [Non Editable]', 'Variant ID [Non Editable]', 'Hosted Image URLs']]],
  names: {
    ...NO_TRAITS,
    price: list('Price, Sale Price'),
    isPublished: ['Visible'],
    images: ['Hosted Image URLs'],
  },
  columns: optionColumns(6, ['Option Name #'], ['Option Value #']),
  cells: {
    stockCount: stockWords(/^unlimited$/i),
    categories: asList((text) => text.split(',').map((path) => path.trim().replace(/^\//, ''))),
  },
  convert(row) {
    if (row.options.length === 0) return wholeProduct(row);
    return row.name || row.shopId ? [productPart(row), variantPart(row)] : variantPart(row);
  },
};
