import { Counter, Gauge, type Registry } from 'prom-client';
import type { Runtime } from '../../graphql/context.js';
import { listWebhooks } from './webhook.service.js';
import type { Webhook } from './webhook.type.js';

const GAUGES: [name: string, help: string, valueOf: (webhook: Webhook) => number][] = [
  ['backlog', 'Changes that wait to be delivered.', ({ backlog }) => backlog],
  ['failures', 'Attempts in a row that have failed.', ({ failures }) => failures],
  ['paused', '1 while a webhook is paused.', ({ status }) => Number(status === 'PAUSED')],
];

/** The gauges are the store's, and the same on every instance. Gives the counter of this instance's attempts. */
export function registerWebhookMetrics(runtime: Runtime, metrics: Registry): Counter<'result'> {
  const registers = [metrics];
  let reading: Promise<Webhook[]> | undefined;
  // The other metrics matter most when the database is down, so these are then left out.
  const read = () =>
    (reading ??= listWebhooks(runtime)
      .catch(() => [])
      .finally(() => (reading = undefined)));

  for (const [name, help, valueOf] of GAUGES) {
    new Gauge({
      name: `stockroom_webhook_${name}`,
      help,
      labelNames: ['webhook'],
      registers,
      async collect() {
        const webhooks = await read();
        this.reset();
        for (const webhook of webhooks) this.set({ webhook: webhook.id }, valueOf(webhook));
      },
    });
  }
  return new Counter({
    name: 'stockroom_webhook_attempts_total',
    help: 'Requests to webhooks, by result.',
    labelNames: ['result'],
    registers,
  });
}
