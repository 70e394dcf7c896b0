import { expect, onTestFinished, test, vi } from 'vitest';
import { afterFailure } from '../../../src/features/webhooks/delivery/back-off.js';
import { startApp } from '../../support/app.js';
import { runSql } from '../../support/place.js';
import { until } from '../../support/process.js';
import { startReceiver, verifies } from './receiver.js';
import {
  appWithReceiver,
  LOOPBACK,
  webhookMetrics,
  RETRY,
  ROTATE,
  skipWait,
  webhooksOf,
  webhookWith,
} from './webhooks.js';

const HOUR = 3600 * 1000;

function moveClock(ms) {
  const now = Date.now() + ms;
  vi.useFakeTimers({ toFake: ['Date'], now, shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
}

test('waits begin at 5 s, double up to an hour, and end in a pause after three days', () => {
  vi.useFakeTimers({ now: 0 });
  onTestFinished(() => vi.useRealTimers());
  const waits = [];
  while (!afterFailure(waits.length, 500).pause_reason) waits.push(afterFailure(waits.length, 500).retry_at);
  expect(waits.slice(0, 12).map((ms) => ms / 1000)).toEqual([
    5, 10, 20, 40, 80, 160, 320, 640, 1280, 2560, 3600, 3600,
  ]);
  expect(Math.round(waits.reduce((sum, ms) => sum + ms) / HOUR)).toBe(72);
});

test('a failed message is repeated unchanged while more comes in, pauses in the end, and goes on when asked', async () => {
  const { app, receiver } = await appWithReceiver(({ url }) => ({ url: `${url}?token=hunter2` }));
  const { id } = receiver;
  receiver.answer = 500;
  const start = Date.now();
  await app.addUser();
  const first = await webhookWith(app, receiver, { status: 'RETRYING' });
  expect(Date.parse(first.nextAttemptAt)).toBeGreaterThanOrEqual(start + 5000);
  await app.addUser();
  await runSql(app.place, 'update webhooks set failures = 81, retry_at = 1');
  const paused = await webhookWith(app, receiver, { status: 'PAUSED' });
  expect(paused).toMatchObject({ pauseReason: 'FAILING', backlog: 2, nextAttemptAt: null });
  expect(paused.attempts[0]).toEqual({
    messageId: receiver.requests[0].id,
    count: 1,
    status: 500,
    error: 'The receiver answered 500.',
  });
  expect(await webhookMetrics(app)).toEqual([
    `stockroom_webhook_backlog{webhook="${id}"} 2`,
    `stockroom_webhook_failures{webhook="${id}"} 82`,
    `stockroom_webhook_paused{webhook="${id}"} 1`,
    'stockroom_webhook_attempts_total{result="failed"} 2',
  ]);

  receiver.answer = undefined;
  expect(await app.get(RETRY, { id })).toMatchObject({ status: 'ACTIVE', failures: 0 });
  await webhookWith(app, receiver, { backlog: 0 });
  const sent = receiver.requests.map(({ id, body }) => id + body);
  expect(sent.map((each) => sent.indexOf(each))).toEqual([0, 0, 0, 3]);
  expect(receiver.requests[0].url).toBe('/hook?token=hunter2');
  expect(app.log.join()).toContain('webhook paused');
  expect(app.log.join()).not.toMatch(/hunter2|whsec_/);
});

test('a redirect is a failure and is not followed, and a 410 pauses at once', async () => {
  const { app, receiver } = await appWithReceiver();
  const elsewhere = await startReceiver();
  receiver.answer = (response) => response.writeHead(307, { location: elsewhere.url }).end();
  await app.addUser();
  await webhookWith(app, receiver, { failures: 1 });
  receiver.answer = 410;
  await skipWait(app.place);
  const { attempts } = await webhookWith(app, receiver, { pauseReason: 'GONE', backlog: 1 });
  expect(attempts.map(({ error }) => error)).toEqual([
    'The receiver answered 410.',
    'The receiver answered 307. Redirects are not followed.',
  ]);
  expect(elsewhere.requests).toEqual([]);
});

test('changes that left history unsent pause a webhook until they are given up on purpose', async () => {
  const { app, receiver } = await appWithReceiver();
  const { id } = receiver;
  receiver.answer = 410;
  await app.addUser();
  await webhookWith(app, receiver, { status: 'PAUSED' });
  const kept = await app.addUser();
  await runSql(app.place, 'insert into history_horizon values (1)');
  receiver.answer = undefined;
  expect(await webhooksOf(app)).toMatchObject([{ pauseReason: 'HISTORY_EXPIRED', backlog: 1 }]);
  expect(await app.refusal(RETRY, { id })).toEqual(['BAD_USER_INPUT', 'id cursor_expired']);
  await app.get(RETRY, { id, skip: true });
  await webhookWith(app, receiver, { backlog: 0, status: 'ACTIVE' });
  expect(receiver.changes().map(({ recordId }) => recordId)).toEqual([kept.id]);
  expect(receiver.taken[0].id).not.toBe(receiver.requests[0].id);
});

test('each rotated secret signs for 24 hours more, and none is stored readable', async () => {
  const { app, receiver } = await appWithReceiver();
  const secrets = [receiver.secret];
  const rotate = async () => secrets.push((await app.get(ROTATE, { id: receiver.id })).secret);
  async function signers() {
    const held = new Promise((resolve) => (receiver.answer = (response) => resolve(response.end())));
    await app.addUser();
    await held;
    const message = receiver.requests.at(-1);
    await webhookWith(app, receiver, { backlog: 0 });
    return secrets.map((secret) => verifies(secret, message));
  }
  await rotate();
  moveClock(23 * HOUR);
  await rotate();
  expect(await signers()).toEqual([true, true, true]);
  vi.setSystemTime(Date.now() + 2 * HOUR);
  expect(await signers()).toEqual([false, true, true]);
  vi.setSystemTime(Date.now() + 23 * HOUR);
  expect(await signers()).toEqual([false, false, true]);

  const [row] = await runSql(app.place, 'select * from webhooks');
  expect(JSON.stringify(row) + atob(row.sealed_secrets)).not.toContain(secrets[2].slice(6));
});

test('under another admin key a webhook is paused, until the key is back or it has a new secret', async () => {
  const { app, receiver } = await appWithReceiver();
  const { id } = receiver;
  const startRekeyed = () => startApp({ ...LOOPBACK, adminKey: 'another-key-altogether' }, app.place);
  await app.close();
  let rekeyed = await startRekeyed();
  await rekeyed.addUser();
  await until(() => rekeyed.log.join().includes('SECRET_UNREADABLE'));
  expect(await webhooksOf(rekeyed)).toMatchObject([
    { status: 'PAUSED', pauseReason: 'SECRET_UNREADABLE', backlog: 1, attempts: [] },
  ]);
  expect(await rekeyed.refusal(RETRY, { id })).toEqual(['BAD_USER_INPUT', 'id value_error']);
  await rekeyed.close();

  const restored = await startApp(LOOPBACK, app.place);
  await webhookWith(restored, receiver, { backlog: 0 });
  await restored.close();

  rekeyed = await startRekeyed();
  receiver.secret = (await rekeyed.get(ROTATE, { id })).secret;
  await rekeyed.addUser();
  await webhookWith(rekeyed, receiver, { backlog: 0, status: 'ACTIVE' });
  expect(receiver.changes()).toHaveLength(2);
});

test('a stop cuts off a hanging attempt without counting it, and the next start repeats it at once', async () => {
  const { app, receiver } = await appWithReceiver();
  const held = new Promise((resolve) => (receiver.answer = resolve));
  await app.addUser();
  await held;
  await app.close();
  expect(await runSql(app.place, 'select failures, lease_id from webhooks')).toEqual([
    { failures: 0, lease_id: null },
  ]);
  receiver.answer = undefined;
  await webhookWith(await startApp(LOOPBACK, app.place), receiver, { backlog: 0 });
  expect(receiver.requests.map(({ id }) => id)).toEqual(Array(2).fill(receiver.taken[0].id));
});
