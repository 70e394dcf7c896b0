import { sql } from 'kysely';
import { lookup, type Store } from '../../db/store.js';
import type { ApiKeyRow } from '../../db/tables/accounts.js';

export const apiKeyByHash = lookup((db, hash) =>
  db.sql.selectFrom('api_keys').select(['id', 'name', 'access']).where('token_hash', '=', hash),
);

export const apiKeyRows = (db: Store) => db.all(db.sql.selectFrom('api_keys').selectAll().orderBy('id'));

export const insertApiKey = (tx: Store, row: ApiKeyRow) => tx.insert('api_keys', [row]);

export const deleteApiKey = (tx: Store, id: string) =>
  tx.first(tx.sql.deleteFrom('api_keys').where('id', '=', id).returningAll());

/** Joined on every request, so that a password change or deactivation on any instance ends the session at once. */
export const liveSessionByHash = lookup((db, hash) =>
  db.sql
    .selectFrom('sessions')
    .innerJoin('users', (join) =>
      join.onRef('users.id', '=', 'user_id').onRef('users.token_epoch', '=', 'sessions.token_epoch'),
    )
    .select(['user_id', 'expires_at'])
    .where('token_hash', '=', hash),
);

export function deleteSession(tx: Store, tokenHash: string): Promise<void> {
  return tx.run(tx.sql.deleteFrom('sessions').where('token_hash', '=', tokenHash));
}

/** Counts one more attempt in the subject's window, or starts a new window, and gives the count. */
export async function countAttempt(tx: Store, subjectHash: string, windowMs: number): Promise<number> {
  const now = Date.now();
  const expired = sql`login_attempts.expires_at <= ${now}`;
  const counted = await tx.first(
    tx.sql
      .insertInto('login_attempts')
      .values({ subject_hash: subjectHash, attempts: 1, expires_at: now + windowMs })
      .onConflict((conflict) =>
        conflict.column('subject_hash').doUpdateSet({
          attempts: sql`case when ${expired} then 1 else login_attempts.attempts + 1 end`,
          expires_at: sql`case when ${expired} then excluded.expires_at else login_attempts.expires_at end`,
        }),
      )
      .returning('attempts'),
  );
  return counted?.attempts ?? 1;
}

export function forgetAttempts(tx: Store, subjectHash: string): Promise<void> {
  return tx.run(tx.sql.deleteFrom('login_attempts').where('subject_hash', '=', subjectHash));
}
