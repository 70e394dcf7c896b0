import type { Logger } from 'pino';
import { logBounds, type LogBounds } from '../../../db/log-order.js';
import type { WebhookRow } from '../../../db/tables/webhooks.js';
import type { Runtime } from '../../../graphql/context.js';
import { positionBeyond } from '../../history/history.service.js';
import { webhookRows } from '../webhook.queries.js';
import { webhooksChanged } from '../webhook.service.js';
import { pauseReasonOf } from '../webhook.view.js';
import type { Courier } from './courier.js';
import { dueAt } from './lease.js';

// How often to look for what no change announces: a retry that is due, a lease that has run out.
const LOOK_MS = 500;
// Without any webhook, only one that another instance has made could need this one.
const IDLE_LOOK_MS = 30_000;
const AFTER_FAULT_MS = 2000;
const STOP_GRACE_MS = 2000;

/** Starts an attempt for each webhook that is due. None waits for another's. */
export class Dispatcher {
  private readonly underWay = new Map<string, Promise<void>>();
  private readonly restsUntil = new Map<string, number>();
  private readonly reportedPauses = new Set<string>();
  private alarm = new AbortController();
  private running: Promise<void> | undefined;
  private newest = 0;
  private stopped = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly courier: Courier,
    private readonly log: Logger,
  ) {}

  start(): void {
    webhooksChanged.subscribe(this.wake);
    this.running = this.run();
  }

  /** An attempt that is cut off counts as none, and its message is sent again. */
  async stop(): Promise<void> {
    this.stopped = true;
    webhooksChanged.unsubscribe(this.wake);
    this.wake();
    await this.running;
    const grace = setTimeout(() => this.courier.close(), STOP_GRACE_MS);
    await Promise.all(this.underWay.values());
    clearTimeout(grace);
    this.courier.close();
  }

  private readonly wake = (cause?: unknown) => this.alarm.abort(cause);

  private async run(): Promise<void> {
    while (!this.stopped) {
      // A webhook made under an idempotency key is announced before its transaction commits.
      const wasAnnounced = typeof this.alarm.signal.reason === 'string';
      const { signal } = (this.alarm = new AbortController());
      let wait = wasAnnounced ? LOOK_MS : IDLE_LOOK_MS;
      try {
        const newest = await this.look();
        if (newest !== undefined) {
          wait = LOOK_MS;
          void positionBeyond(this.runtime.db, newest, signal).then(() => signal.aborted || this.wake());
        }
      } catch (err) {
        this.log.warn({ err }, 'webhooks wait for the database');
        wait = AFTER_FAULT_MS;
      }
      const timer = setTimeout(this.wake, wait).unref();
      if (!signal.aborted) await new Promise((resolve) => signal.addEventListener('abort', resolve));
      clearTimeout(timer);
    }
  }

  /** Gives the log's newest position, if there is any webhook. */
  private async look(): Promise<number | undefined> {
    const rows = await webhookRows(this.runtime.db);
    if (rows.length === 0) return undefined;
    const bounds = await logBounds(this.runtime.db);
    this.newest = bounds.newest;
    for (const row of rows) {
      const notBefore = Math.max(dueAt(row), this.restsUntil.get(row.id) ?? 0);
      const isDue = row.position < bounds.newest && notBefore <= Date.now() && !this.underWay.has(row.id);
      if (isDue && !this.stopped && !this.isPaused(row, bounds))
        this.underWay.set(row.id, this.deliver(row, bounds));
    }
    return bounds.newest;
  }

  private isPaused(row: WebhookRow, bounds: LogBounds): boolean {
    const reason = pauseReasonOf(this.runtime.adminKey, row, bounds);
    if (!reason) this.reportedPauses.delete(row.id);
    else if (!this.reportedPauses.has(row.id)) {
      this.reportedPauses.add(row.id);
      this.log.error({ webhookId: row.id, reason }, 'webhook paused');
    }
    return reason !== null;
  }

  private async deliver(row: WebhookRow, { newest }: LogBounds): Promise<void> {
    const mayHaveMore = await this.courier.deliverNext(row, newest).catch((err: unknown) => {
      this.log.warn({ webhookId: row.id, err }, 'webhook put off');
      this.restsUntil.set(row.id, Date.now() + AFTER_FAULT_MS);
      return false;
    });
    this.underWay.delete(row.id);
    if (mayHaveMore || this.newest > newest) this.wake();
  }
}
