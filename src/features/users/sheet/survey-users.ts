import { isOwnId } from '../../../db/ids.js';
import type { CleanRows } from '../../../sheets/clean-row.js';
import { warnOfOnlyKeys } from '../../../sheets/only-keys.js';
import type { Sheet } from '../../../sheets/sheet.js';
import { dropped } from '../../../sheets/warnings.js';
import type { UserLayout } from './layouts/user-layout.js';
import { readUserRow, REQUIRED_ADDRESS_PARTS, type UserRow } from './user-row.js';

const NAME_PARTS = ['firstName', 'middleName', 'lastName', 'secondLastName'];
const ADDRESS_PARTS = [
  ...REQUIRED_ADDRESS_PARTS,
  'state',
  'houseNumber',
  'street2',
  'addressName',
  'addressPhone',
];

function settleColumns(sheet: Sheet): void {
  const has = (field: string) => sheet.has(field);
  if (has('name') && has('firstName') === has('lastName')) sheet.ignore(...NAME_PARTS);
  if (has('age')) sheet.ignore('dateOfBirth');

  // A country alone is no address, and would fail every row.
  const lacking = REQUIRED_ADDRESS_PARTS.filter((part) => !has(part));
  if (has('street') && lacking.length > 0 && !has('addresses')) {
    const issue = dropped(`Addresses were left out, because there is no column for ${lacking.join(' or ')}`);
    sheet.warnOfColumn('street', issue);
  }
  if (has('addresses') || lacking.length > 0) sheet.ignore(...ADDRESS_PARTS);
}

/** Reads the file for what its columns are like, and gives its rows in our own terms. */
export async function surveyUsers(sheet: Sheet): Promise<CleanRows<UserRow>> {
  const layout: UserLayout | undefined = sheet.header.layout;
  const today = new Date().toISOString().slice(0, 10);
  let hasOwnIds = false;
  await sheet.survey((record) => (hasOwnIds ||= isOwnId(sheet.text(record, 'id')?.toLowerCase() ?? '')));
  if (!hasOwnIds) sheet.ignore('id');
  settleColumns(sheet);
  warnOfOnlyKeys(sheet);

  return {
    lacking: sheet.lacking({
      email: ['email'],
      name: ['name', 'firstName', 'lastName'],
      age: ['age', 'dateOfBirth'],
    }),
    async *batches() {
      for await (const batch of sheet.cells()) {
        yield batch.flatMap((cells) => {
          const row = readUserRow(cells, today);
          return layout?.convert && !row.isBroken ? layout.convert(row, cells) : row;
        });
      }
    },
  };
}
