import { GOOGLE_CONTACTS } from './google-contacts.js';
import { OUTLOOK } from './outlook.js';
import { SHOPIFY_CUSTOMERS } from './shopify-customers.js';

/** The first whose signature fits is the file's. */
export const LAYOUTS = [SHOPIFY_CUSTOMERS, GOOGLE_CONTACTS, OUTLOOK];
