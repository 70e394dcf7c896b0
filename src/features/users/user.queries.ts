import { sql } from 'kysely';
import { filterConditions, flagIs, when } from '../../db/conditions.js';
import type { Condition } from '../../db/engine.js';
import { stampColumns, stampsOf } from '../../db/records.js';
import { lookup, type Store } from '../../db/store.js';
import type { UserRow } from '../../db/tables.js';
import { searchText } from '../../db/search-keys.js';
import { caseKey, plainKey } from '../../validation/text-keys.js';
import type { UniqueField } from '../../db/unique.js';
import type { UserFilter } from './user.args.js';
import type { Address, User } from './user.type.js';

export const UNIQUE_USER_FIELDS: UniqueField<'email' | 'username'>[] = [
  { field: 'email', column: 'email', keyOf: (email) => email },
  { field: 'username', column: 'username_key', keyOf: caseKey },
];

export function toUser(row: UserRow): User {
  const { id, version, createdAt, updatedAt } = stampsOf(row);
  return {
    id,
    version,
    createdAt,
    updatedAt,
    email: row.email,
    name: row.name,
    age: row.age,
    role: row.role,
    username: row.username,
    bio: row.bio,
    isActive: row.is_active === 1,
    addresses: JSON.parse(row.addresses) as Address[],
    passwordHash: row.password_hash,
    tokenEpoch: row.token_epoch,
  };
}

function toRow(user: User): UserRow {
  return Object.assign(stampColumns(user), {
    email: user.email,
    name: user.name,
    age: user.age,
    role: user.role,
    username: user.username,
    is_active: Number(user.isActive),
    password_hash: user.passwordHash,
    token_epoch: user.tokenEpoch,
    name_sort: plainKey(user.name),
    role_key: user.role && caseKey(user.role),
    username_key: user.username && caseKey(user.username),
    bio: user.bio,
    addresses: JSON.stringify(user.addresses),
    search_text: searchText([user.name, user.email, user.username]),
  });
}

export const userRowById = lookup((db, id) => db.sql.selectFrom('users').selectAll().where('id', '=', id));
export const userRowByEmail = lookup((db, email) =>
  db.sql.selectFrom('users').selectAll().where('email', '=', email),
);

export function userConditions(db: Store, filter: UserFilter | null | undefined): Condition[] {
  return filterConditions(db, 'users', filter, ({ role, minAge, maxAge, isActive, country }) => [
    ...when(role, (text) => sql`role_key = ${caseKey(text)}`),
    ...when(minAge, (age) => sql`age >= ${age}`),
    ...when(maxAge, (age) => sql`age <= ${age}`),
    ...when(isActive, (active) => flagIs('is_active', active)),
    ...when(
      country,
      (text) => sql`id in (select user_id from user_countries where country_key = ${caseKey(text)})`,
    ),
  ]);
}

function insertCountries(tx: Store, users: User[]): Promise<void> {
  const rows = users.flatMap(({ id, addresses }) =>
    [...new Set(addresses.map(({ country }) => caseKey(country)))].map((key) => ({
      country_key: key,
      user_id: id,
    })),
  );
  return tx.insert('user_countries', rows);
}

export async function insertUsers(tx: Store, users: User[]): Promise<void> {
  await tx.insert('users', users.map(toRow));
  await insertCountries(tx, users);
}

export async function replaceUsers(tx: Store, users: User[]): Promise<void> {
  if (users.length === 0) return;
  await tx.replace('users', users.map(toRow));
  await tx.run(
    tx.sql.deleteFrom('user_countries').where(
      tx.engine.isIn(
        'user_id',
        users.map(({ id }) => id),
      ),
    ),
  );
  await insertCountries(tx, users);
}
