import { list } from '../../../../sheets/layout.js';
import type { RowCells } from '../../../../sheets/row-cells.js';
import { itemRows, noteItem } from './item-rows.js';
import type { ProductLayout } from './product-layout.js';
import { negativeAsZero, UNCOUNTED } from './quirks.js';

const keyOf = (cells: RowCells) => cells.text('itemGroup')?.replace(/^/, 'group:');

/** Google's product feed, which Meta, Pinterest and others take too. Its `id` is the merchant's SKU. */
export const FEED: ProductLayout = {
  name: 'Product feed',
  signatures: [
    ['id', 'title', list('image_link, item_group_id, quantity_to_sell_on_facebook, product_tags[0]')],
    ['id', 'title', 'availability', list('link, condition, google_product_category')],
  ],
  names: {
    id: [],
    sku: list('sku, id'),
    stockCount: list('quantity_to_sell_on_facebook, sell_on_google_quantity'),
    category: list('product_type, google_product_category'),
    images: [/^(additional)?imagelink\d*$/],
  },
  columns: {
    itemGroup: { kind: 'code', names: ['item_group_id'] },
    availability: { kind: 'text', names: ['availability'] },
    status: { kind: 'text', names: list('status, visibility') },
  },
  cells: { stockCount: negativeAsZero },
  note: (row, cells, notebook) => noteItem(row, keyOf(cells), notebook, (isRepeat) => isRepeat),
  convert(row, cells, notebook) {
    const availability = cells.written('availability').toLowerCase().replaceAll('_', ' ');
    if (availability === 'out of stock') row.stockCount ??= 0;
    if (availability === 'discontinued') row.isAvailable = false;
    if (availability === 'in stock' && row.stockCount === undefined) cells.warn('availability', UNCOUNTED);
    if (/^(active|published|archived|staging|hidden)$/i.test(cells.written('status')))
      row.isPublished = /^(active|published)$/i.test(cells.written('status'));
    const variantName = row.traits.length > 0 ? undefined : row.name;
    return itemRows({ ...row, options: row.traits, variantName }, keyOf(cells), notebook);
  },
};
