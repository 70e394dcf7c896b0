import type { Correction } from '../../../../sheets/layout.js';
import { MAX_OPTION_COLUMNS } from '../rows/read-options.js';
import type { ProductLayout } from './product-layout.js';
import {
  asList,
  negativeAsZero,
  NO_TRAITS,
  optionColumns,
  SHARED_STOCK,
  splitAtCommas,
  UNCOUNTED,
  withPlainCommas,
} from './quirks.js';
import { WOOCOMMERCE_HEADERS } from './woocommerce-headers.js';

const escapedList = asList(splitAtCommas);
// 1 is published, 0 private, -1 a draft and 2 pending.
const status: Correction = (text) => text.replace(/^(-1|2)$/, 'draft');

const { type, inStock, attributeName, attributeValue, published, salePrice, ...names } = WOOCOMMERCE_HEADERS;
const firstValue = attributeValue.map((name) => name.replace('#', '1'));

/** A variation has a row of its own, anywhere in the file, and names its parent by SKU or as `id:12`. */
export const WOOCOMMERCE: ProductLayout = {
  name: 'WooCommerce',
  signatures: [
    [type, names.price, [...names.parent, ...published, ...salePrice]],
    [type, names.parent, firstValue],
    ['ID', type, names.sku, names.parent],
  ],
  names: {
    ...NO_TRAITS,
    ...names,
    price: [...names.price, ...salePrice],
    isAvailable: published,
    isPublished: published,
  },
  columns: {
    rowType: { kind: 'text', names: type },
    inStock: { kind: 'text', names: inStock },
    ...optionColumns(MAX_OPTION_COLUMNS, attributeName, attributeValue),
  },
  cells: {
    // A variation says "parent" when the parent keeps the stock.
    stockCount: (text, warn) => (text === 'parent' ? '' : negativeAsZero(text, warn)),
    isAvailable: status,
    isPublished: status,
    description: (text) => text.replace(/\\\\n|\\n/g, (escape) => (escape === '\\n' ? '\n' : '\\n')),
    categories: escapedList,
    tags: escapedList,
  },
  settle(sheet) {
    if (!sheet.has('stockCount') && sheet.guessed('inStock')?.numbersAboveOne)
      sheet.share('inStock', 'stockCount');
  },
  convert(row, cells) {
    const types = cells.written('rowType').toLowerCase();
    const isParent = /\bvariable\b/.test(types);
    if (!isParent && row.stockCount === undefined && cells.written('inStock') === '1')
      cells.warn('stockCount', UNCOUNTED);
    if (!isParent && !cells.written('stockCount') && cells.written('inStock') === '0') row.stockCount = 0;
    if (row.parent || /variation\b/.test(types)) {
      const options = row.options.map((option) => ({ ...option, value: withPlainCommas(option.value) }));
      // The variations of a draft are drafts too, which says nothing of them.
      const isAvailable = cells.written('isAvailable') === 'draft' ? undefined : row.isAvailable;
      return {
        ...row,
        role: 'variant',
        shopId: undefined,
        shopVariantId: row.shopId,
        options,
        isAvailable,
        isPublished: undefined,
      };
    }
    if (isParent && row.stockCount) cells.warn('stockCount', SHARED_STOCK);
    // A product's attributes list all its options, or only describe it.
    return {
      ...row,
      role: 'product',
      options: [],
      traits: [],
      stockCount: isParent ? undefined : row.stockCount,
    };
  },
};
