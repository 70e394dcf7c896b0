import { withoutApostrophe } from '../../../../sheets/cells.js';
import { type Correction, headerKey, list } from '../../../../sheets/layout.js';
import type { RowCells } from '../../../../sheets/row-cells.js';
import { assumed } from '../../../../sheets/warnings.js';
import { STOCK_COLUMN } from '../rows/figure-columns.js';
import type { ProductRow } from '../rows/product-row.js';
import type { ProductLayout } from './product-layout.js';
import { optionColumns, OVERSOLD } from './quirks.js';

const SUMMED = assumed("Was added to the same item's stock at its other locations");
const EDITED = assumed(
  'Does not agree with "On hand", which is the one to edit, so it was worked out from that',
);

const notStocked: Correction = (text) => text.replace(/^not stocked$/i, '');
const count = (...names: string[]) => ({ ...STOCK_COLUMN, names });
const keyOf = ({ handle, options, traits, sku }: ProductRow) =>
  JSON.stringify([handle, sku, ...[...options, ...traits].map(({ value }) => value)]);

interface Item {
  firstRow: number;
  stock?: number;
  /** One of its rows cannot be read, so the sum of the others is not its stock. */
  isSpoilt: boolean;
}

/** What can be sold: units on hand, less those that are promised or set aside. */
function availableIn({ stockCount }: ProductRow, cells: RowCells): number | undefined {
  const [onHand, counted, committed, unavailable] = ['onHand', 'newOnHand', 'committed', 'unavailable'].map(
    (field) => cells.figure(field),
  );
  const held = committed == null ? undefined : committed + (unavailable ?? 0);
  if (counted != null) return counted - (held ?? (onHand == null ? 0 : onHand - (stockCount ?? onHand)));
  if (onHand == null || (stockCount !== undefined && (held === undefined || unavailable == null)))
    return stockCount;
  if (stockCount !== undefined && stockCount !== onHand - (held ?? 0)) cells.warn('stockCount', EDITED);
  return onHand - (held ?? 0);
}

/** Changes only stock. An item has a row for each location, or in the short form a column for each. */
export const SHOPIFY_INVENTORY: ProductLayout = {
  name: 'Shopify inventory',
  signatures: [
    [['Handle', 'Option1 Value'], 'Location', list('Available, On hand')],
    ['Handle', 'HS Code', 'COO'],
  ],
  unless: ['Price', 'Variant Price'],
  hasOnlyThese: true,
  names: { handle: ['Handle'], sku: ['SKU'], stockCount: ['Available'] },
  columns: {
    ...optionColumns(3, ['Option# Name'], ['Option# Value']),
    onHand: count('On hand (current)', 'On hand'),
    newOnHand: count('On hand (new)'),
    committed: count('Committed'),
    unavailable: count('Unavailable'),
  },
  cells: {
    sku: withoutApostrophe,
    ...Object.fromEntries(
      list('stockCount, onHand, newOnHand, committed, unavailable').map((field) => [field, notStocked]),
    ),
  },
  settle(sheet) {
    if (sheet.guessed('onHand')?.header === sheet.guessed('newOnHand')?.header) sheet.ignore('onHand');
    const keys = sheet.columns.map(({ header }) => headerKey(header));
    if (keys.includes('location') || sheet.has('stockCount')) return;
    sheet.assign(
      'stockCount',
      sheet.columns.flatMap(({ field }, position) =>
        !field && position > keys.indexOf('coo') ? position : [],
      ),
    );
  },
  note(row, cells, notebook) {
    const { firstRow = row.number, stock, isSpoilt } = notebook.get<Item>(keyOf(row)) ?? {};
    const here = availableIn(row, cells);
    const sum = here === undefined ? stock : here + (stock ?? 0);
    notebook.set(keyOf(row), { firstRow, stock: sum, isSpoilt: isSpoilt || row.problems.length > 0 });
  },
  convert(row, cells, notebook) {
    const { firstRow, stock, isSpoilt } = notebook.get<Item>(keyOf(row)) as Item;
    const here = availableIn(row, cells);
    if (isSpoilt) return row.problems.length > 0 ? { ...row, stockCount: undefined } : [];
    if (row.number !== firstRow) {
      if (here) cells.warn('stockCount', SUMMED, here);
      return [];
    }
    if (stock !== undefined && stock < 0) cells.warn('stockCount', OVERSOLD, stock);
    return { ...row, stockCount: stock === undefined ? undefined : Math.max(0, stock) };
  },
};
