import { MAGENTO } from './magento.js';
import { PRESTASHOP } from './prestashop.js';
import { SHOPIFY } from './shopify.js';
import { WOOCOMMERCE } from './woocommerce.js';

/** The first whose signature fits is the file's. */
export const LAYOUTS = [SHOPIFY, WOOCOMMERCE, MAGENTO, PRESTASHOP];
