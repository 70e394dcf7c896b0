import type { ProductLayout } from './product-layout.js';
import { flagWords, negativeAsZero } from './quirks.js';

export const MAGENTO: ProductLayout = {
  name: 'Magento',
  signatures: [['sku', /^attributeset(code)?$/]],
  // Its images are paths on the shop's own disk.
  names: { categories: ['categories', 'category'], isAvailable: ['product_online'], images: [] },
  cells: { stockCount: negativeAsZero, isAvailable: flagWords(/^1$/, /^2$/) },
};
