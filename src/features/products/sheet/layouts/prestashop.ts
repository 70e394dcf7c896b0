import type { ProductLayout } from './product-layout.js';
import { negativeAsZero } from './quirks.js';

export const PRESTASHOP: ProductLayout = {
  name: 'PrestaShop',
  signatures: [['Tax rules ID', 'Name']],
  names: { price: ['Price tax excluded or Price tax included', 'Price tax excluded', 'Price tax included'] },
  cells: { stockCount: negativeAsZero },
};
