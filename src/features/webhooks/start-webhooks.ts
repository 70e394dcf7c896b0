import type { Logger } from 'pino';
import type { Registry } from 'prom-client';
import type { Runtime } from '../../graphql/context.js';
import { Courier } from './delivery/courier.js';
import { Dispatcher } from './delivery/dispatcher.js';
import { registerWebhookMetrics } from './webhook.metrics.js';

/** Delivers in the background. Gives the function that stops it, to be awaited before the database closes. */
export function startWebhooks(runtime: Runtime, log: Logger, metrics: Registry): () => Promise<void> {
  const attempts = registerWebhookMetrics(runtime, metrics);
  const courier = new Courier(runtime, log, (result) => attempts.inc({ result }));
  const dispatcher = new Dispatcher(runtime, courier, log);
  dispatcher.start();
  return () => dispatcher.stop();
}
