import { withoutApostrophe } from '../../../../sheets/cells.js';
import { list } from '../../../../sheets/layout.js';
import type { ProductLayout } from './product-layout.js';
import { flagWords, negativeAsZero, NO_TRAITS, UNCOUNTED } from './quirks.js';

const status = flagWords(/^unlisted$/i, /^draft$/i);

/** Rows with one handle are one product. Newer files drop "Variant" from the headers, and so have the usual names. */
export const SHOPIFY: ProductLayout = {
  name: 'Shopify',
  signatures: [
    ['Handle', /^(variant(price|sku|barcode|inventoryqty)|option1value|imagesrc|bodyhtml)$/],
    ['URL handle', /^(title|sku|option1value)$/],
  ],
  names: {
    ...NO_TRAITS,
    handle: ['Handle', 'URL handle'],
    sku: ['Variant SKU'],
    barcode: list('Variant Barcode, Variant Barcodes, Barcode, Barcodes'),
    price: ['Variant Price'],
    costPrice: ['Cost per item', 'Variant Cost'],
    stockCount: ['Variant Inventory Qty'],
    category: list(
      'Type, Custom Product Type, Product Category, Standardized Product Type, Standard Product Type',
    ),
    isAvailable: list('Status, Published, Published on online store'),
    isPublished: list('Published, Published on online store, Status'),
  },
  columns: { stockTracker: { kind: 'text', names: ['Variant Inventory Tracker', 'Inventory tracker'] } },
  cells: {
    sku: withoutApostrophe,
    barcode: withoutApostrophe,
    stockCount: negativeAsZero,
    isAvailable: status,
    isPublished: status,
  },
  convert(row, cells) {
    if (row.isAvailable === false) row.isPublished = false;
    if (cells.text('stockTracker') === null && row.price != null && row.stockCount === undefined)
      cells.warn('stockCount', UNCOUNTED);
    const isItem =
      row.options.length + row.traits.length > 0 || (row.sku ?? row.price ?? row.stockCount) != null;
    if (row.name === null && !isItem && row.images?.length) row.role = 'image';
    return row;
  },
};
