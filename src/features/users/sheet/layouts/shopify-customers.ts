import { withoutApostrophe } from '../../../../sheets/cells.js';
import { list } from '../../../../sheets/layout.js';
import { knownParts } from './contacts.js';
import type { UserLayout } from './user-layout.js';

/** Older files have no "Default Address" before the address's headers, and so have the usual names. */
export const SHOPIFY_CUSTOMERS: UserLayout = {
  name: 'Shopify',
  signatures: [
    ['Email', 'Default Address Address1'],
    ['Email', list('Accepts Email Marketing, Accepts Marketing'), 'Tax Exempt'],
  ],
  names: { street2: ['Default Address Address2'], addressPhone: ['Default Address Phone'] },
  cells: { phone: withoutApostrophe, addressPhone: withoutApostrophe, postalCode: withoutApostrophe },
  convert: knownParts,
};
