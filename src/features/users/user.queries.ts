import { sql } from 'kysely';
import { filterConditions, flagIs, when } from '../../db/conditions.js';
import type { Condition } from '../../db/engine.js';
import type { Sort } from '../../db/keyset.js';
import { lookup, type Store } from '../../db/store.js';
import { NO_AGE } from '../../db/tables/users.js';
import { caseKey } from '../../validation/text-keys.js';
import type { UserFilter } from './user.args.js';
import { toUser, USER_COLUMNS } from './user.rows.js';
import type { User } from './user.type.js';

export const userRowById = lookup((db, id) => db.sql.selectFrom('users').selectAll().where('id', '=', id));
export const userRowByEmail = lookup((db, email) =>
  db.sql.selectFrom('users').selectAll().where('email', '=', email),
);

export async function usersWithEmails(db: Store, emails: string[]): Promise<User[]> {
  if (emails.length === 0) return [];
  const query = db.sql.selectFrom('users').select(USER_COLUMNS).where(db.engine.isIn('email', emails));
  return (await db.all(query)).map(toUser);
}

export async function hasAgelessUser(db: Store): Promise<boolean> {
  const query = db.sql.selectFrom('users').select('id').where('age_sort_asc', '=', NO_AGE.ascending).limit(1);
  return (await db.first(query)) !== undefined;
}

/** A user without an age is within no bound. Either sort column serves, so `column` can follow the order. */
function ageWithin(column: string, minAge?: number | null, maxAge?: number | null): Condition[] {
  if (minAge == null && maxAge == null) return [];
  const lowest = Math.max(minAge ?? 0, NO_AGE.descending + 1);
  const highest = Math.min(maxAge ?? Infinity, NO_AGE.ascending - 1);
  return [sql`${sql.ref(column)} between ${lowest} and ${highest}`];
}

export function userConditions(
  db: Store,
  filter: UserFilter | null | undefined,
  { sort }: { sort?: Sort[] | null; lowStock?: number } = {},
): Condition[] {
  const isOldestFirst = sort?.[0]?.field === 'AGE' && sort[0].direction === 'DESC';
  return filterConditions(db, 'users', filter, ({ role, minAge, maxAge, isActive, country }) => [
    ...when(role, (text) => sql`role_key = ${caseKey(text)}`),
    ...ageWithin(isOldestFirst ? 'age_sort_desc' : 'age_sort_asc', minAge, maxAge),
    ...when(isActive, (active) => flagIs('is_active', active)),
    ...when(
      country,
      (text) => sql`id in (select user_id from user_countries where country_key = ${caseKey(text)})`,
    ),
  ]);
}
