import { isOwnId } from '../../../db/ids.js';
import type { CleanRow } from '../../../sheets/clean-row.js';
import type { RowCells } from '../../../sheets/row-cells.js';
import { check } from '../../../validation/check.js';
import { shapeOf } from '../../../validation/shape.js';
import { UpdateUserInput } from '../user.input.js';

type Text = string | null | undefined;

export type RowAddress = Record<
  'street' | 'city' | 'state' | 'postalCode' | 'country' | 'name' | 'phone',
  Text
>;

/** A row of any file, in our own terms. Undefined is something that the row does not say, and null an empty cell. */
export interface UserRow extends CleanRow {
  /** Our own, in lower case. */
  id?: string;
  email?: Text;
  name?: Text;
  /** The file has a column for only the first name, or only the last. */
  isHalfName?: boolean;
  age?: number | null;
  role?: Text;
  username?: Text;
  password?: string;
  bio?: Text;
  isActive?: boolean;
  phone?: Text;
  /** What the JSON cell holds. */
  addresses?: unknown;
  /** The primary address, from separate columns. Undefined where all of those are empty. */
  address?: RowAddress;
}

export const REQUIRED_ADDRESS_PARTS = ['street', 'city', 'postalCode', 'country'] as const;

/** A phone number is not worth losing a person over, and files that have always had odd ones must still import. */
export const phoneIn = (cells: RowCells, field: string): Text =>
  cells.ifReadable(field, (phone) => check(shapeOf(UpdateUserInput), { phone }).problems[0]);

const joined = (parts: Text[], separator = ' ') => parts.filter(Boolean).join(separator) || null;

function nameIn(cells: RowCells): Text {
  const [name, first, middle, last, secondLast] = [
    'name',
    'firstName',
    'middleName',
    'lastName',
    'secondLastName',
  ].map((field) => cells.text(field));
  if (first === undefined && last === undefined) return name;
  if (!name) return joined([first, middle, last, secondLast]);
  // Beside only a first or only a last name, "Name" is usually the other half.
  const words = ` ${name.replaceAll(',', ' ')} `;
  const notInName = (...parts: Text[]) => parts.filter((part) => !words.includes(` ${part} `));
  return joined(
    first === undefined
      ? [name, ...notInName(middle, last, secondLast)]
      : [...notInName(first, middle), name],
  );
}

function ageIn(cells: RowCells, today: string): number | null | undefined {
  if (cells.has('age')) return cells.figure('age');
  const born = cells.text('dateOfBirth', 'age');
  if (typeof born !== 'string') return born;
  return Number(today.slice(0, 4)) - Number(born.slice(0, 4)) - Number(today.slice(5) < born.slice(5));
}

function streetIn(cells: RowCells): Text {
  const [street, number] = [cells.text('street'), cells.text('houseNumber')];
  if (!street) return street;
  // English and French put the number first.
  const isFirst = /house|street|building|rue|voie/i.test(cells.headerOf('houseNumber'));
  return joined([joined(isFirst ? [number, street] : [street, number]), cells.text('street2')], ', ');
}

function addressIn(cells: RowCells): RowAddress | undefined {
  if (!cells.has('street')) return undefined;
  const place = {
    street: streetIn(cells),
    city: cells.text('city'),
    state: cells.text('state'),
    postalCode: cells.text('postalCode'),
    country: cells.text('country'),
  };
  if (!Object.values(place).some(Boolean)) return undefined;
  return { ...place, name: cells.text('addressName'), phone: phoneIn(cells, 'addressPhone') };
}

export function readUserRow(cells: RowCells, today: string): UserRow {
  const id = cells.written('id').toLowerCase();
  const { number, problems, isBroken } = cells.start;
  return {
    number,
    problems,
    isBroken,
    id: isOwnId(id) ? id : undefined,
    email: cells.text('email'),
    name: nameIn(cells),
    isHalfName: (!cells.has('name') && cells.has('firstName') !== cells.has('lastName')) || undefined,
    age: ageIn(cells, today),
    role: cells.text('role'),
    username: cells.text('username'),
    password: cells.text('password') ?? undefined,
    bio: cells.text('bio'),
    isActive: cells.flag('isActive'),
    phone: phoneIn(cells, 'phone'),
    addresses: cells.json('addresses'),
    address: addressIn(cells),
  };
}
