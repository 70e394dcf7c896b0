import { list } from '../../../../sheets/layout.js';
import type { RowCells } from '../../../../sheets/row-cells.js';
import { dropped } from '../../../../sheets/warnings.js';
import { categoryNames, imageUrls, optionsIn, ruledPrice } from './bigcommerce-cells.js';
import { variantPart, wholeProduct } from './item-rows.js';
import type { ProductLayout } from './product-layout.js';
import { negativeAsZero, NO_TRAITS, SHARED_STOCK, UNCOUNTED } from './quirks.js';

const OTHER_ROW = dropped(
  'Is a video, or a rule that does not simply set the price of one SKU, and was left out',
);

interface Above {
  number: number;
  price: number | undefined;
  countsVariants: boolean;
}

const typeOf = (cells: RowCells) =>
  cells.written('rowType').toLowerCase().replace(/^sku$/, 'variant') || 'product';

/** Three forms: the default export, "Bulk Edit" and the current one. In the last two, other rows follow a product's. */
export const BIGCOMMERCE: ProductLayout = {
  name: 'BigCommerce',
  signatures: [
    ['Product ID', 'Calculated Price'],
    ['Item Type', 'Product Code/SKU'],
    ['Item', 'SKU', list('Inventory Tracking, Is Visible'), list('Options, ID')],
  ],
  names: {
    ...NO_TRAITS,
    name: list('Name, Product Name'),
    // "Retail Price" is the maker's suggestion.
    price: list('Price, Calculated Price, Sale Price'),
    barcode: [/^((product)?upcean|globaltrade(item)?number)$/],
    isAvailable: ['Allow Purchases'],
    isPublished: list('Product Visible, Is Visible'),
    categories: list('Category, Category Details, Category String'),
    images: [/^((product)?images|productimage(url|file)\d+|(internal|variant)?imageurl)$/],
    imageAlt: ['Image Description'],
  },
  columns: {
    rowType: { kind: 'text', names: list('Item Type, Item') },
    optionList: { kind: 'text', names: ['Options'] },
    tracking: { kind: 'text', names: list('Inventory Tracking, Track Inventory, Product Inventoried') },
  },
  cells: {
    stockCount: negativeAsZero,
    price: (text) => text.replace('[FIXED]', ''),
    categories: categoryNames,
    images: imageUrls,
  },
  settle(sheet) {
    // The current form has only its categories' numbers, under "Categories".
    if (sheet.columns.some(({ header }) => header === 'Item')) sheet.ignore('categories');
  },
  note(row, cells, notebook) {
    const [type, above] = [typeOf(cells), notebook.get<Above>('above')];
    const countsVariants = /^(variant|by option|)$/i.test(cells.written('tracking'));
    if (type === 'product') notebook.set('above', { number: row.number, price: row.price, countsVariants });
    if (type === 'rule' && row.sku)
      notebook.set(`price ${row.sku}`, row.price ?? ruledPrice(cells.written('price'), above?.price) ?? null);
    if (type !== 'variant' || !above) return;
    notebook.set(`has variants ${above.number}`, true);
    notebook.set(`is counted ${row.number}`, above.countsVariants);
  },
  convert(row, cells, notebook) {
    const { number, problems, images, sku } = row;
    const type = typeOf(cells);
    if (type === 'image') return { number, problems, role: 'image', images, options: [], traits: [] };
    if (type === 'variant') {
      const isCounted = notebook.get(`is counted ${number}`) !== false;
      if (!isCounted && row.stockCount) cells.warn('stockCount', UNCOUNTED);
      return variantPart({
        ...row,
        shopVariantId: row.shopId && `variant:${row.shopId}`,
        options: optionsIn(cells.written('optionList') || cells.written('name')),
        price: notebook.get<number>(`price ${sku}`) ?? row.price,
        stockCount: isCounted ? row.stockCount : undefined,
      });
    }
    if (type !== 'product') {
      if (type !== 'rule' || !sku || !notebook.get(`price ${sku}`)) cells.warn(undefined, OTHER_ROW);
      return [];
    }
    const [tracking, hasVariants] = [cells.written('tracking'), notebook.get(`has variants ${number}`)];
    const isUncounted = /^(none|n)$/i.test(tracking) && !row.stockCount;
    if (isUncounted) cells.warn('stockCount', UNCOUNTED);
    if (hasVariants && row.stockCount && /product/i.test(tracking)) cells.warn('stockCount', SHARED_STOCK);
    return wholeProduct(isUncounted || hasVariants ? { ...row, stockCount: undefined } : row);
  },
};
