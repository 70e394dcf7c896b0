import type { RowCells } from '../../../../sheets/row-cells.js';
import { dropped } from '../../../../sheets/warnings.js';
import { REQUIRED_ADDRESS_PARTS, type UserRow } from '../user-row.js';

const NO_EMAIL = dropped('Is empty, so this person was left out');
const PART_OF_AN_ADDRESS = dropped('Has only part of an address, which was left out');

/**
 * Address books and shops keep whatever they know of a person, so a gap is no mistake to be corrected: it leaves out
 * what it must, and empties nothing.
 */
export function knownParts(row: UserRow, cells: RowCells): UserRow | [] {
  if (row.email === null) {
    cells.warn('email', NO_EMAIL);
    return [];
  }
  const isPartial = row.address && REQUIRED_ADDRESS_PARTS.some((part) => row.address?.[part] === null);
  if (isPartial) cells.warn(undefined, PART_OF_AN_ADDRESS);
  const { name, age, role, phone } = row;
  return {
    ...row,
    name: name ?? undefined,
    age: age ?? undefined,
    role: role ?? undefined,
    phone: phone ?? undefined,
    address: isPartial ? undefined : row.address,
  };
}

export const onOneLine = (text: string): string =>
  text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .join(', ');
