import { list } from '../../../../sheets/layout.js';
import type { ProductLayout } from './product-layout.js';
import { negativeAsZero } from './quirks.js';

/** Its headers are the fields' labels, or in an export for importing again their technical names. */
export const ODOO: ProductLayout = {
  name: 'Odoo',
  signatures: [
    [list('default_code, list_price, lst_price, qty_available'), list('standard_price, categ_id, sale_ok')],
    ['default_code', list('name, list_price, lst_price, qty_available')],
    ['Internal Reference', list('Sales Price, Public Price, Quantity On Hand')],
  ],
  names: {
    id: list('External ID, id'),
    sku: ['default_code'],
    price: list('Sales Price, list_price, lst_price, Public Price'),
    costPrice: ['standard_price'],
    stockCount: list('Quantity On Hand, qty_available'),
    description: list('Sales Description, description_sale'),
    category: list('categ_id/name, categ_id'),
    isAvailable: list('Can be Sold, sale_ok'),
    isPublished: list('Is Published, website_published'),
  },
  cells: { stockCount: negativeAsZero },
};
