import { readJson } from '../../../sheets/cells.js';
import type { Draft, DraftReader, Importer } from '../../records/importer.js';
import type { CsvRecord } from '../../../sheets/csv/records.js';
import type { Sheet } from '../../../sheets/sheet.js';
import { hashPassword } from '../password.js';
import { USER_VOCABULARY } from './user.headers.js';
import { CreateUserInput, UpdateUserInput } from '../user.input.js';
import { lockRowsWhereIn } from '../../../db/records.js';
import { toUser } from '../user.rows.js';
import { saveUsers, UNIQUE_USER_FIELDS } from '../user.writes.js';
import { applyToUser, blankUser } from '../user.record.js';
import type { User } from '../user.type.js';

const NAME_PARTS = ['firstName', 'middleName', 'lastName'];
const REQUIRED_ADDRESS_PARTS = ['street', 'city', 'postalCode', 'country'];
const ADDRESS_PARTS = [...REQUIRED_ADDRESS_PARTS, 'state'];

function nameIn(sheet: Sheet, row: CsvRecord): string | null | undefined {
  const name = sheet.text(row, 'name');
  const [first, middle, last] = NAME_PARTS.map((part) => sheet.text(row, part));
  if (first === undefined && last === undefined) return name === '' ? null : name;
  // Beside only a first or only a last name, "Name" is usually the other half.
  const parts = name
    ? [first, name, last].filter((part) => part === name || !name.includes(part ?? ''))
    : [first, middle, last];
  return parts.filter(Boolean).join(' ') || null;
}

function ageIn(sheet: Sheet, row: CsvRecord, today: string): unknown {
  if (sheet.has('age')) return sheet.value(row, 'age');
  const born = sheet.value(row, 'dateOfBirth');
  if (typeof born !== 'string') return born;
  return Number(today.slice(0, 4)) - Number(born.slice(0, 4)) - Number(today.slice(5) < born.slice(5));
}

function addressesIn(sheet: Sheet, row: CsvRecord): unknown {
  const json = sheet.text(row, 'addresses');
  if (json !== undefined) return json ? readJson(json) : null;
  if (!sheet.has('street')) return undefined;
  const filled = ADDRESS_PARTS.map((part) => [part, sheet.text(row, part)]).filter(([, text]) => text);
  return filled.length > 0 ? [Object.fromEntries(filled)] : undefined;
}

function draftOf(sheet: Sheet, row: CsvRecord, today: string): Draft {
  const email = sheet.value(row, 'email');
  const username = sheet.value(row, 'username');
  const overflow = sheet.overflow(row);
  return {
    row: row.number,
    input: {
      email,
      name: nameIn(sheet, row),
      age: ageIn(sheet, row, today),
      role: sheet.value(row, 'role'),
      username,
      password: sheet.value(row, 'password') ?? undefined,
      bio: sheet.value(row, 'bio'),
      isActive: sheet.value(row, 'isActive') ?? undefined,
      addresses: addressesIn(sheet, row),
    },
    keys: {
      id: sheet.text(row, 'id'),
      email: sheet.text(row, 'email')?.toLowerCase(),
      username: sheet.text(row, 'username'),
    },
    problems: overflow ? [overflow] : [],
    locate: ([field, , part]) =>
      field === 'addresses' && part && sheet.has('street') ? [row.number, String(part)] : undefined,
  };
}

function reader(sheet: Sheet): DraftReader {
  const today = new Date().toISOString().slice(0, 10);
  const has = (field: string) => sheet.has(field);
  return {
    settle() {
      if (has('name') && has('firstName') && has('lastName')) sheet.ignore(...NAME_PARTS);
      if (has('name')) sheet.ignore('middleName');
      if (has('age')) sheet.ignore('dateOfBirth');
      // A country alone is no address, and would fail every row.
      if (has('addresses') || !REQUIRED_ADDRESS_PARTS.every(has)) sheet.ignore(...ADDRESS_PARTS);
      return sheet.lacking({
        email: ['email'],
        name: ['name', 'firstName', 'lastName'],
        age: ['age', 'dateOfBirth'],
      });
    },
    async *drafts() {
      for await (const rows of sheet.rows()) yield rows.map((row) => draftOf(sheet, row, today));
    },
  };
}

export const USER_IMPORTER: Importer<User> = {
  table: 'users',
  vocabulary: USER_VOCABULARY,
  keys: UNIQUE_USER_FIELDS.map((unique) => ({ ...unique, identifies: unique.field === 'email' })),
  createInput: CreateUserInput,
  updateInput: UpdateUserInput,
  reader,
  lock: async (tx, column, keys) => (await lockRowsWhereIn(tx, 'users', column as 'id', keys)).map(toUser),
  blank: blankUser,
  // Separate columns give the primary address. The others stay.
  complete(input, { addresses: [primary, ...others] }, sheet) {
    if (!sheet.has('street') || !Array.isArray(input.addresses)) return input;
    const kept = sheet.has('state') ? {} : { state: primary?.state };
    return { ...input, addresses: [{ ...kept, ...(input.addresses[0] as object) }, ...others] };
  },
  apply(user, input: UpdateUserInput) {
    if (input.password == null) return applyToUser(user, input, undefined);
    return hashPassword(input.password).then((hash) => applyToUser(user, input, hash));
  },
  save: saveUsers,
};
