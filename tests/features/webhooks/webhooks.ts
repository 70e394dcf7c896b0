import { startApp } from '../../support/app.js';
import { runSql } from '../../support/place.js';
import { until } from '../../support/process.js';
import { startReceiver } from './receiver.js';

export const LOOPBACK = { webhookAllow: ['127.0.0.1'] };

export const WHOLE_CHANGE = `cursor changeSetId createdAt actor { kind id name } kind recordId action version
  fields { field from to }`;

const WEBHOOK = `id url kinds status pauseReason cursor backlog failures nextAttemptAt
  attempts { messageId count status error }`;

export const CREATE = `mutation ($input: CreateWebhookInput!) { createWebhook(input: $input) { secret ${WEBHOOK} } }`;
export const UPDATE = `mutation ($id: ID!, $input: UpdateWebhookInput!) { updateWebhook(id: $id, input: $input) { ${WEBHOOK} } }`;
export const RETRY = `mutation ($id: ID!, $skip: Boolean) { retryWebhook(id: $id, skipExpired: $skip) { ${WEBHOOK} } }`;
export const ROTATE = `mutation ($id: ID!) { rotateWebhookSecret(id: $id) { secret ${WEBHOOK} } }`;
export const DELETE = `mutation ($id: ID!) { deleteWebhook(id: $id) { ${WEBHOOK} } }`;

export const webhooksOf = (app) => app.get(`{ webhooks { ${WEBHOOK} } }`);

/** A new receiver with a webhook that points at it. */
export async function addReceiver(app, inputFor = () => ({})) {
  const receiver = await startReceiver();
  const { id, secret } = await app.get(CREATE, { input: { url: receiver.url, ...inputFor(receiver) } });
  return Object.assign(receiver, { id, secret });
}

export async function appWithReceiver(inputFor) {
  const app = await startApp(LOOPBACK);
  return { app, receiver: await addReceiver(app, inputFor) };
}

/** The receiver's webhook, once it has these values. */
export async function webhookWith(app, { id }, values) {
  let webhook;
  await until(async () => {
    webhook = (await webhooksOf(app)).find((each) => each.id === id);
    return Object.entries(values).every(([name, value]) => webhook[name] === value);
  });
  return webhook;
}

/** As if the wait for a retry, or a dead instance's lease, were over. */
export const skipWait = (place, column = 'retry_at') =>
  runSql(place, `update webhooks set ${column} = 1 where ${column} is not null`);

export const webhookMetrics = async (app) =>
  (await (await app.fetch('/metrics')).text())
    .split('\n')
    .filter((line) => line.startsWith('stockroom_webhook'));
