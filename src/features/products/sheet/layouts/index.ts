import { BIGCOMMERCE } from './bigcommerce.js';
import { ETSY } from './etsy.js';
import { FEED } from './feed.js';
import { MAGENTO } from './magento.js';
import { MEDUSA } from './medusa.js';
import { ODOO } from './odoo.js';
import { PRESTASHOP } from './prestashop.js';
import { SHOPIFY_INVENTORY } from './shopify-inventory.js';
import { SHOPIFY } from './shopify.js';
import { SQUARE } from './square.js';
import { SQUARESPACE } from './squarespace.js';
import { WIX } from './wix.js';
import { WOOCOMMERCE } from './woocommerce.js';

/** The first whose signature fits is the file's. */
export const LAYOUTS = [
  WIX,
  SHOPIFY_INVENTORY,
  SHOPIFY,
  WOOCOMMERCE,
  MAGENTO,
  PRESTASHOP,
  SQUARE,
  SQUARESPACE,
  BIGCOMMERCE,
  ETSY,
  MEDUSA,
  ODOO,
  FEED,
];
