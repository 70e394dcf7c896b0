import { randomUUID } from 'node:crypto';
import type { Store } from '../../../db/store.js';
import type { WebhookAttemptRow, WebhookRow } from '../../../db/tables/webhooks.js';
import {
  addAttempt,
  changeWebhook,
  lockWebhook,
  NO_FAILURES,
  NO_LEASE,
  NO_MESSAGE,
} from '../webhook.queries.js';
import { afterFailure } from './back-off.js';
import type { Message } from './message.js';

// Twice the longest attempt, which leaves room for slow commits and for clocks that differ.
const LEASE_MS = 30_000;

export type LeasedRow = WebhookRow & { leased_until: number };

/** When the next attempt may begin. */
export const dueAt = (row: WebhookRow) =>
  row.pause_reason ? Infinity : Math.max(row.retry_at ?? 0, row.leased_until ?? 0);

/** Changes a webhook, unless its next message is no longer the one that was read for `seen`. */
function changeIfStill(db: Store, seen: WebhookRow, changes: () => Partial<WebhookRow>) {
  return db.write(async (tx) => {
    const row = await lockWebhook(tx, seen.id);
    const isSame =
      row?.position === seen.position && row.message_id === seen.message_id && row.kinds === seen.kinds;
    return isSame && dueAt(row) <= Date.now() ? changeWebhook(tx, row, changes()) : undefined;
  });
}

export const passOver = (db: Store, seen: WebhookRow, position: number) =>
  changeIfStill(db, seen, () => ({ position, ...NO_MESSAGE, ...NO_FAILURES, ...NO_LEASE }));

/** Also puts the message's id and extent on disk, so that whoever tries next sends the same. */
export const takeLease = (db: Store, seen: WebhookRow, { id, through }: Message) =>
  changeIfStill(db, seen, () => ({
    message_id: id,
    message_through: through,
    lease_id: randomUUID(),
    leased_until: Date.now() + LEASE_MS,
  })) as Promise<LeasedRow | undefined>;

function consequences(row: WebhookRow, leased: WebhookRow, { error, status }: WebhookAttemptRow) {
  // What an address that has since been replaced answered says nothing about the new one.
  if (row.url !== leased.url) return {};
  if (error !== null) return afterFailure(row.failures, status);
  // With other kinds since, the same stretch of the log may hold changes that were not in the message.
  const isStillItsMessage = row.message_id === leased.message_id;
  return {
    ...NO_FAILURES,
    ...(isStillItsMessage && { position: leased.message_through as number, ...NO_MESSAGE }),
  };
}

/** Without an attempt, as when the server stops, the message is simply due again. Gives the webhook as it is then. */
export function endLease(db: Store, leased: WebhookRow, attempt?: WebhookAttemptRow) {
  return db.write(async (tx) => {
    const row = await lockWebhook(tx, leased.id);
    if (!row || row.lease_id !== leased.lease_id) return undefined;
    if (attempt) await addAttempt(tx, attempt);
    return changeWebhook(tx, row, { ...NO_LEASE, ...(attempt && consequences(row, leased, attempt)) });
  });
}
