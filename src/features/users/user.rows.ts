import { stampsOf } from '../../db/records.js';
import { searchText } from '../../db/search-keys.js';
import { NO_AGE, type UserRow } from '../../db/tables/users.js';
import { caseKey, plainKey } from '../../validation/text-keys.js';
import type { Address, User } from './user.type.js';

/** All that `toUser` reads. The others are keys that are made from these. */
export const USER_COLUMNS = [
  'id',
  'version',
  'created_at',
  'updated_at',
  'email',
  'name',
  'age',
  'role',
  'username',
  'bio',
  'phone',
  'is_active',
  'addresses',
  'password_hash',
  'token_epoch',
] as const;

export function toUser(row: Pick<UserRow, (typeof USER_COLUMNS)[number]>): User {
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
    phone: row.phone,
    isActive: row.is_active === 1,
    addresses: JSON.parse(row.addresses) as Address[],
    passwordHash: row.password_hash,
    tokenEpoch: row.token_epoch,
  };
}

export function toRow(user: User): UserRow {
  return {
    id: user.id,
    version: user.version,
    created_at: user.createdAt,
    updated_at: user.updatedAt,
    email: user.email,
    name: user.name,
    age: user.age,
    role: user.role,
    username: user.username,
    is_active: Number(user.isActive),
    password_hash: user.passwordHash,
    token_epoch: user.tokenEpoch,
    name_sort: plainKey(user.name),
    age_sort_asc: user.age ?? NO_AGE.ascending,
    age_sort_desc: user.age ?? NO_AGE.descending,
    role_key: user.role && caseKey(user.role),
    username_key: user.username && caseKey(user.username),
    bio: user.bio,
    phone: user.phone,
    addresses: JSON.stringify(user.addresses),
    search_text: searchText([user.name, user.email, user.username]),
  };
}
