import { list } from '../../../../sheets/layout.js';
import { dropped } from '../../../../sheets/warnings.js';
import type { ProductLayout } from './product-layout.js';
import { negativeAsZero } from './quirks.js';

const REFERENCE = list(
  'Internal Reference, Interne Referenz, Référence interne, Referencia interna, Riferimento interno, Interne referentie',
);
const ON_HAND = list(
  'Quantity On Hand, Vorrätige Menge, Bestandsmenge, Cantidad a mano, Quantità in possesso',
);
const CATEGORY_ID = /^\w+\.\w*categ\w*$/;
const ONLY_AN_ID = dropped("Is only the id of one of Odoo's categories, and was left out");

/** Its headers are the fields' labels, or in an export for importing again their technical names. */
export const ODOO: ProductLayout = {
  name: 'Odoo',
  signatures: [
    [list('default_code, list_price, lst_price, qty_available'), list('standard_price, categ_id, sale_ok')],
    ['default_code', list('name, list_price, lst_price, qty_available')],
    ['Internal Reference', list('Sales Price, Public Price')],
    [REFERENCE, ['External ID', ...ON_HAND]],
  ],
  names: {
    id: list('External ID, id'),
    sku: ['default_code', ...REFERENCE],
    price: list('Sales Price, list_price, lst_price, Public Price'),
    costPrice: ['standard_price'],
    stockCount: [...ON_HAND, 'qty_available'],
    description: list('Sales Description, description_sale'),
    category: list('categ_id/name, categ_id'),
    isAvailable: list('Can be Sold, sale_ok'),
    isPublished: list('Is Published, website_published'),
  },
  cells: { stockCount: negativeAsZero },
  convert(row, cells) {
    if (!CATEGORY_ID.test(row.category ?? '')) return row;
    cells.warn('category', ONLY_AN_ID);
    return { ...row, category: undefined };
  },
};
