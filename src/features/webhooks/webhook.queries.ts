import type { Store } from '../../db/store.js';
import type { WebhookAttemptRow, WebhookRow } from '../../db/tables/webhooks.js';
import type { RecordKindName } from '../records/log-entry.js';

const KEPT_ATTEMPTS = 20;

export const NO_MESSAGE = { message_id: null, message_through: null };
export const NO_FAILURES = { failures: 0, retry_at: null, pause_reason: null };
export const NO_LEASE = { lease_id: null, leased_until: null };

export const kindsOf = ({ kinds }: WebhookRow) => (kinds ? (JSON.parse(kinds) as RecordKindName[]) : null);

const selectWebhooks = (db: Store) => db.sql.selectFrom('webhooks').selectAll();

export const webhookRows = (db: Store) => db.all(selectWebhooks(db).orderBy('id'));

export const lockWebhook = (tx: Store, id: string) =>
  tx.first(tx.engine.locking(selectWebhooks(tx).where('id', '=', id)));

export async function changeWebhook(tx: Store, row: WebhookRow, changes: Partial<WebhookRow>) {
  if (Object.keys(changes).length > 0)
    await tx.run(tx.sql.updateTable('webhooks').set(changes).where('id', '=', row.id));
  return { ...row, ...changes };
}

export const deleteWebhookRow = (tx: Store, id: string) =>
  tx.run(tx.sql.deleteFrom('webhooks').where('id', '=', id));

const newestAttempts = (db: Store, webhookId: string) =>
  db.sql.selectFrom('webhook_attempts').where('webhook_id', '=', webhookId).orderBy('number', 'desc');

export const attemptRows = (db: Store, webhookId: string) =>
  db.all(newestAttempts(db, webhookId).selectAll());

export async function addAttempt(tx: Store, attempt: WebhookAttemptRow): Promise<void> {
  await tx.insert('webhook_attempts', [attempt]);
  const firstDropped = newestAttempts(tx, attempt.webhook_id).select('number').limit(1).offset(KEPT_ATTEMPTS);
  await tx.run(
    tx.sql
      .deleteFrom('webhook_attempts')
      .where('webhook_id', '=', attempt.webhook_id)
      .where('number', '<=', firstDropped),
  );
}
