import { type Correction, list } from '../../../../sheets/layout.js';
import { dropped } from '../../../../sheets/warnings.js';
import { knownParts, onOneLine } from './contacts.js';
import type { UserLayout } from './user-layout.js';

/** A cell has all the values with one label, with ` ::: ` between them. */
const first: Correction = (text, warn) => {
  const [value = '', ...others] = text.split(':::');
  if (others.some((other) => other.trim()))
    warn(dropped('Has several values, of which only the first was read'));
  return onOneLine(value.trim());
};

const withYear: Correction = (text, warn) => {
  if (!/^--\d/.test(text)) return text;
  warn(dropped('Has no year, and so gives no age'));
  return '';
};

export const GOOGLE_CONTACTS: UserLayout = {
  name: 'Google Contacts',
  signatures: [['E-mail 1 - Value']],
  names: {
    middleName: list('Middle Name, Additional Name'),
    role: list('Organization Title, Organization 1 - Title'),
    phone: ['Phone 1 - Value'],
    street: ['Address 1 - Street'],
    street2: ['Address 1 - Extended Address'],
    city: ['Address 1 - City'],
    state: ['Address 1 - Region'],
    postalCode: ['Address 1 - Postal Code'],
    country: ['Address 1 - Country'],
  },
  cells: {
    ...Object.fromEntries(
      list('email, role, phone, street, street2, city, state, postalCode, country').map((field) => [
        field,
        first,
      ]),
    ),
    dateOfBirth: withYear,
  },
  convert: knownParts,
};
