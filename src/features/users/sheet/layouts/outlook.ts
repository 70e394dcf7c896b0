import { list } from '../../../../sheets/layout.js';
import type { RowCells } from '../../../../sheets/row-cells.js';
import { phoneIn, type RowAddress } from '../user-row.js';
import { knownParts, onOneLine } from './contacts.js';
import type { UserLayout } from './user-layout.js';

const text = (names: string) => ({ kind: 'text' as const, names: list(names) });

function businessAddress(cells: RowCells): RowAddress | undefined {
  const [street, city, state, postalCode, country] = list('Street, City, State, PostalCode, Country').map(
    (part) => cells.text(`business${part}`),
  );
  return street || city
    ? { street, city, state, postalCode, country, name: undefined, phone: undefined }
    : undefined;
}

/** The home address comes before the business one, and the mobile phone before the others. */
export const OUTLOOK: UserLayout = {
  name: 'Outlook',
  signatures: [
    ['E-mail Address', list('E-mail 2 Address, E-mail Display Name, Home Country/Region, Business Street')],
  ],
  names: {
    phone: ['Mobile Phone'],
    street: ['Home Street'],
    city: ['Home City'],
    state: ['Home State'],
    postalCode: ['Home Postal Code'],
    country: list('Home Country/Region, Home Country'),
  },
  columns: {
    otherPhone: { kind: 'code', names: [/^(primary|home|business)phone$/] },
    businessStreet: text('Business Street'),
    businessCity: text('Business City'),
    businessState: text('Business State'),
    businessPostalCode: text('Business Postal Code'),
    businessCountry: text('Business Country/Region, Business Country'),
  },
  // It writes a date that it does not have as 0/0/00.
  cells: {
    dateOfBirth: (date) => date.replace(/^0+[./-]0+[./-]0+$/, ''),
    street: onOneLine,
    businessStreet: onOneLine,
  },
  convert: (row, cells) =>
    knownParts(
      {
        ...row,
        phone: row.phone ?? phoneIn(cells, 'otherPhone'),
        address: row.address ?? businessAddress(cells),
      },
      cells,
    ),
};
