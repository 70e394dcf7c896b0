import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { WebhookAttemptRow, WebhookRow } from '../../../db/tables/webhooks.js';
import { CodedError } from '../../../errors.js';
import type { Runtime } from '../../../graphql/context.js';
import { signingSecrets } from '../secrets.js';
import { endLease, type LeasedRow, passOver, takeLease } from './lease.js';
import { type Message, nextMessage, signedRequest } from './message.js';
import { Sender } from './sender.js';

const TIMEOUT_MS = 15_000;
const PASS_OVER_MS = 2000;
const RECORD_AGAIN_MS = 250;

/** Makes single attempts. Its log names a webhook by id, because a URL may hold a token. */
export class Courier {
  private readonly sender: Sender;
  private readonly passedOverAt = new Map<string, number>();
  private closed = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly log: Logger,
    private readonly count: (result: 'delivered' | 'failed') => void,
  ) {
    this.sender = new Sender(runtime.settings.webhookAllow);
  }

  /** False if there was nothing to send. */
  async deliverNext(row: WebhookRow, newest: number): Promise<boolean> {
    const { db } = this.runtime;
    const message = await nextMessage(db, row, newest);
    if (message.changes.length === 0) {
      // Keeps a quiet webhook ahead of pruning, without a write for each change that it does not want.
      if (Date.now() < (this.passedOverAt.get(row.id) ?? 0) + PASS_OVER_MS) return false;
      this.passedOverAt.set(row.id, Date.now());
      await passOver(db, row, message.through);
      return false;
    }
    const leased = await takeLease(db, row, message);
    if (leased) await this.record(leased, await this.attempt(leased, message));
    return true;
  }

  close(): void {
    this.closed = true;
    this.sender.close();
  }

  private async attempt(row: LeasedRow, message: Message): Promise<WebhookAttemptRow | undefined> {
    const secrets = signingSecrets(this.runtime.adminKey, row);
    const start = Date.now();
    if (this.closed || secrets.length === 0 || start + TIMEOUT_MS > row.leased_until) return undefined;
    const outcome = await this.sender.post({
      url: row.url,
      ...signedRequest(message, secrets),
      timeoutMs: TIMEOUT_MS,
    });
    if (this.closed && outcome.status === null) return undefined;
    this.count(outcome.error === null ? 'delivered' : 'failed');
    if (outcome.error !== null) this.log.warn({ webhookId: row.id, ...outcome }, 'webhook failed');
    return {
      webhook_id: row.id,
      message_id: message.id,
      created_at: start,
      duration_ms: Date.now() - start,
      count: message.changes.length,
      ...outcome,
    };
  }

  /** Waits out a database that is locked, as by an import, since giving up would send the message twice. */
  private async record(leased: WebhookRow, attempt: WebhookAttemptRow | undefined): Promise<void> {
    for (;;) {
      try {
        const reason = (await endLease(this.runtime.db, leased, attempt))?.pause_reason;
        if (reason) this.log.error({ webhookId: leased.id, reason }, 'webhook paused');
        return;
      } catch (error) {
        if (this.closed || !(error instanceof CodedError && error.code === 'UNAVAILABLE')) throw error;
        await sleep(RECORD_AGAIN_MS);
      }
    }
  }
}
