import { momentOf } from '../../db/ids.js';
import type { LogBounds } from '../../db/log-order.js';
import type { WebhookAttemptRow, WebhookRow } from '../../db/tables/webhooks.js';
import type { Runtime } from '../../graphql/context.js';
import { countChanges, cursorAt } from '../history/history.service.js';
import { canSign } from './secrets.js';
import { attemptRows, kindsOf } from './webhook.queries.js';
import type { PauseReason, Webhook, WebhookAttempt } from './webhook.type.js';

/**
 * Two of the reasons are seen rather than stored. So an instance with a wrong admin key does not stop the
 * others, and the right key puts all as it was.
 */
export function pauseReasonOf(adminKey: string, row: WebhookRow, { horizon }: LogBounds): PauseReason | null {
  if (!canSign(adminKey, row)) return 'SECRET_UNREADABLE';
  return row.position < horizon ? 'HISTORY_EXPIRED' : (row.pause_reason as PauseReason | null);
}

const toAttempt = (row: WebhookAttemptRow): WebhookAttempt => ({
  messageId: row.message_id,
  createdAt: row.created_at,
  durationMs: row.duration_ms,
  count: row.count,
  status: row.status,
  error: row.error,
});

export async function toWebhook(
  { db, adminKey }: Runtime,
  row: WebhookRow,
  log: LogBounds,
): Promise<Webhook> {
  const kinds = kindsOf(row);
  const pauseReason = pauseReasonOf(adminKey, row, log);
  return {
    id: row.id,
    url: row.url,
    kinds,
    createdAt: momentOf(row.id),
    status: pauseReason ? 'PAUSED' : row.failures > 0 ? 'RETRYING' : 'ACTIVE',
    pauseReason,
    cursor: cursorAt(row.position),
    backlog: await countChanges(db, {
      after: Math.max(row.position, log.horizon),
      through: log.newest,
      kinds,
    }),
    failures: row.failures,
    nextAttemptAt: pauseReason ? null : row.retry_at,
    attempts: (await attemptRows(db, row.id)).map(toAttempt),
  };
}
