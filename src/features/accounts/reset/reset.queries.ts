import { sql } from 'kysely';
import { lookup, type Store } from '../../../db/store.js';
import type { PasswordResetRow, ResetMailRow } from '../../../db/tables/accounts.js';

const QUIET_MS = 2 * 60 * 1000;
const GIVE_UP_MS = 3600 * 1000;

export const insertReset = (tx: Store, row: PasswordResetRow) => tx.insert('password_resets', [row]);

export const resetByHash = lookup((db, hash) =>
  db.sql.selectFrom('password_resets').selectAll().where('token_hash', '=', hash),
);

/** The same one statement for any address. It leaves alone a request of the last two minutes. */
export function queueMail(tx: Store, email: string, addressHash: string): Promise<void> {
  const now = Date.now();
  const request = {
    user_id: tx.sql.selectFrom('users').select('id').where('email', '=', email),
    quiet_until: now + QUIET_MS,
    send_at: now,
    attempts: 0,
    expires_at: now + GIVE_UP_MS,
  };
  return tx.run(
    tx.sql
      .insertInto('reset_mails')
      .values({ address_hash: addressHash, ...request })
      .onConflict((conflict) =>
        conflict.column('address_hash').doUpdateSet(request).where('reset_mails.quiet_until', '<=', now),
      ),
  );
}

export function dueMails(db: Store, limit: number): Promise<ResetMailRow[]> {
  const query = db.sql.selectFrom('reset_mails').selectAll().where('user_id', 'is not', null);
  return db.all(query.where('send_at', '<=', Date.now()).orderBy('send_at').limit(limit));
}

/** Gives the row with its next attempt moved, unless another instance or request has changed it. */
export function moveMail(tx: Store, mail: ResetMailRow, sendAt: number | null, attempts = mail.attempts) {
  return tx.first(
    tx.sql
      .updateTable('reset_mails')
      .set({ send_at: sendAt, attempts, quiet_until: Date.now() + QUIET_MS })
      .where('address_hash', '=', mail.address_hash)
      .where(sql<boolean>`send_at = ${mail.send_at}`)
      .returningAll(),
  );
}
