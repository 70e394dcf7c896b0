import { withoutApostrophe } from '../../../../sheets/cells.js';
import { headerKey, list } from '../../../../sheets/layout.js';
import type { RowCells } from '../../../../sheets/row-cells.js';
import { caseKey } from '../../../../validation/text-keys.js';
import { STOCK_COLUMN } from '../rows/figure-columns.js';
import type { ProductRow } from '../rows/product-row.js';
import { itemRows, noteItem } from './item-rows.js';
import type { ProductLayout } from './product-layout.js';
import { asList, flagWords, NO_TRAITS, optionColumns, splitAtCommas, stockWords } from './quirks.js';

const PLAIN_VARIATION = /^(regular|default( title)?|standard|normal|)$/i;
const TOKEN = / \([A-Z0-9]{24}\)$/;
const stock = stockWords(/^no( tracking)?$/i);

const keyOf = ({ name }: ProductRow) => (name ? `item:${caseKey(name)}` : undefined);

/** The sum over the locations, at each of which a new quantity replaces the current one. */
function stockIn(cells: RowCells): number | undefined {
  const counts = new Map<string, number>();
  for (const field of ['stockCount', 'newStock']) {
    cells.each<number>(field).forEach((count, index) => {
      if (count != null)
        counts.set(headerKey(cells.headerOf(field, index)).replace(/^(current|new)/, ''), count);
    });
  }
  return counts.size > 0 ? [...counts.values()].reduce((sum, count) => sum + count) : undefined;
}

/** A row is a variation, with a token of its own. Only their name shows which are one item's. */
export const SQUARE: ProductLayout = {
  name: 'Square',
  signatures: [
    [['Token', 'Reference Handle'], 'Item Name'],
    ['Item Name', 'Variation Name', /^(current|new)quantity/],
  ],
  names: {
    ...NO_TRAITS,
    id: [],
    variantId: ['Token'],
    price: list('Price, Online Sale Price'),
    costPrice: ['Default Unit Cost'],
    stockCount: [/^currentquantity/],
    isPublished: ['Archived'],
    categories: list('Categories, Reporting Category'),
  },
  columns: {
    newStock: { ...STOCK_COLUMN, names: [/^newquantity/] },
    ...optionColumns(6, ['Option Name #'], ['Option Value #']),
  },
  cells: {
    sku: withoutApostrophe,
    stockCount: stock,
    newStock: stock,
    isPublished: flagWords(/^(no?|false)$/i, /^(y|yes|true)$/i),
    category: (text) => text.replace(TOKEN, ''),
    categories: asList((text) => splitAtCommas(text).map((name) => name.trim().replace(TOKEN, ''))),
  },
  note: (row, _, notebook) =>
    noteItem(
      row,
      keyOf(row),
      notebook,
      () => row.options.length > 0 || !PLAIN_VARIATION.test(row.variantName ?? ''),
    ),
  convert(row, cells, notebook) {
    // Options that came from another shop are named as in "#color" and a UUID.
    const options = row.options.map(({ name, value }) => ({
      name: name?.replace(/^#(.+)[\da-f-]{36}$/, '$1'),
      value,
    }));
    return itemRows({ ...row, options, stockCount: stockIn(cells) ?? row.stockCount }, keyOf(row), notebook);
  },
};
