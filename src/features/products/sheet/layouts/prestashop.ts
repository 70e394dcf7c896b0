import { list } from '../../../../sheets/layout.js';
import type { ProductLayout } from './product-layout.js';
import { negativeAsZero } from './quirks.js';

/** Both the file that it imports and the list that its catalogue page exports. */
export const PRESTASHOP: ProductLayout = {
  name: 'PrestaShop',
  signatures: [
    ['Tax rules ID', 'Name'],
    ['Name', 'Reference', 'Price (tax excl.)'],
    ['Name', 'Reference', 'Base price', 'Final price'],
  ],
  names: {
    price:
      list(`Price tax excluded or Price tax included, Price tax excluded, Price tax included, Price (tax excl.),
      Price (tax incl.), Base price, Final price`),
    barcode: [/^(ean13|upc|isbn)$/],
    isAvailable: list('Active, Status'),
    isPublished: list('Active, Status'),
  },
  cells: { stockCount: negativeAsZero },
};
