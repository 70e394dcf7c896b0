import type { WebhookRow } from '../../../db/tables/webhooks.js';
import type { PauseReason } from '../webhook.type.js';

const FIRST_WAIT_MS = 5000;
// Every later change waits behind the failed message, so a receiver that is back should not wait long.
const LONGEST_WAIT_MS = 3600 * 1000;
// The waits before this failure add up to three days. Counting spares a webhook the days that the server was off.
const LAST_FAILURE = 82;
const GONE = 410;

export function afterFailure(
  earlierFailures: number,
  status: number | null,
): Pick<WebhookRow, 'failures' | 'retry_at'> & { pause_reason: PauseReason | null } {
  const failures = earlierFailures + 1;
  if (status === GONE) return { failures, retry_at: null, pause_reason: 'GONE' };
  if (failures >= LAST_FAILURE) return { failures, retry_at: null, pause_reason: 'FAILING' };
  const wait = Math.min(FIRST_WAIT_MS * 2 ** earlierFailures, LONGEST_WAIT_MS);
  return { failures, retry_at: Date.now() + wait, pause_reason: null };
}
