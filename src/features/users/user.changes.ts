import { changedFields, type FieldChange } from '../records/field-changes.js';
import type { User } from './user.type.js';

const USER_FIELDS = [
  'email',
  'name',
  'age',
  'role',
  'username',
  'bio',
  'phone',
  'isActive',
  'addresses',
] as const;

/** A password shows only as changed, and nothing is kept of a user who is deleted. */
export function userChanges(before: User, after: User | undefined): FieldChange[] {
  if (!after) return [];
  const fields = changedFields(USER_FIELDS, before, after);
  return before.passwordHash === after.passwordHash
    ? fields
    : [...fields, { field: 'password', from: null, to: null }];
}
