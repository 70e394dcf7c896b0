import type { Store } from '../../db/store.js';
import type { UniqueField } from '../../db/unique.js';
import { caseKey } from '../../validation/text-keys.js';
import type { ChangeSet } from '../records/change-set.js';
import { isSameValue } from '../records/field-changes.js';
import type { Edit, RecordKind } from '../records/record-kind.js';
import { removeRecords, type SaveOptions, saveRecords } from '../records/write-records.js';
import { userChanges } from './user.changes.js';
import { toRow } from './user.rows.js';
import type { User } from './user.type.js';

export const UNIQUE_USER_FIELDS: UniqueField<'email' | 'username'>[] = [
  { field: 'email', column: 'email', keyOf: (email) => email },
  { field: 'username', column: 'username_key', keyOf: caseKey },
];

async function storeCountries(tx: Store, edits: Edit<User>[]): Promise<void> {
  const changed = edits.filter(({ before, after }) => !isSameValue(before?.addresses, after.addresses));
  const stale = changed.flatMap(({ before }) => before?.id ?? []);
  if (stale.length > 0)
    await tx.run(tx.sql.deleteFrom('user_countries').where(tx.engine.isIn('user_id', stale)));
  const rows = changed.flatMap(({ after: { id, addresses } }) =>
    [...new Set(addresses.map(({ country }) => caseKey(country)))].map((key) => ({
      country_key: key,
      user_id: id,
    })),
  );
  await tx.insert('user_countries', rows);
}

const USER: RecordKind<User> = {
  name: 'USER',
  table: 'users',
  uniqueFields: UNIQUE_USER_FIELDS,
  toRow,
  fieldChanges: userChanges,
  storeParts: storeCountries,
  reviewColumn: 'user_id',
};

export const saveUsers = (changes: ChangeSet, edits: Edit<User>[], options?: SaveOptions) =>
  saveRecords(changes, USER, edits, options);

export const removeUsers = (changes: ChangeSet, users: User[]) => removeRecords(changes, USER, users);
