import { sql } from 'kysely';
import { filterConditions, flagIs, when } from '../../db/conditions.js';
import type { Condition } from '../../db/engine.js';
import { lookup, type Store } from '../../db/store.js';
import { caseKey } from '../../validation/text-keys.js';
import type { UserFilter } from './user.args.js';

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
