import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { someProduct, UNKNOWN_ID } from '../../support/client.js';
import { runSql } from '../../support/place.js';
import { runCommand, until } from '../../support/process.js';
import { createAll, editProduct, editUser } from '../history/history.js';
import { startReceiver } from './receiver.js';
import {
  addReceiver,
  appWithReceiver,
  CREATE,
  DELETE,
  LOOPBACK,
  RETRY,
  ROTATE,
  UPDATE,
  webhooksOf,
  webhookWith,
  WHOLE_CHANGE,
} from './webhooks.js';

const products = (count, fields) => Array.from({ length: count }, () => someProduct(fields));

test('a webhook gets the changes since it was made, signed, and just as `changes` gives them', async () => {
  const app = await startApp(LOOPBACK);
  const product = await app.addProduct();
  const receiver = await addReceiver(app);
  await editProduct(app, product, { name: 'Crème "brûlée" 🍮', price: 12.5 });
  const customer = await app.addCustomer({ name: 'Ada' });
  await customer.get('mutation { updateMe(input: { age: 31 }) { id } }');
  await runCommand(['import', 'products', '-'], { place: app.place, input: 'name,price\nPan,3\n' });

  const webhook = await webhookWith(app, receiver, { backlog: 0 });
  const log = (await app.all('changes', WHOLE_CHANGE)).slice(1);
  expect(log.map(({ actor }) => actor.name)).toEqual(['Admin key', 'Admin key', 'Ada', 'Command line']);
  expect(receiver.changes()).toEqual(log);
  expect(JSON.parse(receiver.taken[0].body)).toEqual({
    type: 'changes',
    timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
    data: expect.any(Array),
  });
  expect(webhook).toEqual({
    id: receiver.id,
    url: receiver.url,
    kinds: null,
    status: 'ACTIVE',
    pauseReason: null,
    cursor: log.at(-1).cursor,
    backlog: 0,
    failures: 0,
    nextAttemptAt: null,
    attempts: receiver.taken
      .map(({ id, data }) => ({ messageId: id, count: data.length, status: 204, error: null }))
      .reverse(),
  });
});

test('a message has at most 100 changes, and only the last 20 attempts are kept', async () => {
  const { app, receiver } = await appWithReceiver();
  for (const count of [1000, 1000, 150]) await createAll(app, 'Product', products(count));
  const { attempts } = await webhookWith(app, receiver, { backlog: 0 });
  expect(receiver.taken.map(({ data }) => data.length)).toEqual([...Array(21).fill(100), 50]);
  expect(receiver.changes()).toEqual(await app.all('changes', WHOLE_CHANGE));
  expect(attempts.map(({ messageId }) => messageId)).toEqual(
    receiver.taken
      .slice(2)
      .map(({ id }) => id)
      .reverse(),
  );
});

test('large changes make smaller messages, and one that is too large alone loses its values and says so', async () => {
  const app = await startApp(LOOPBACK);
  const ids = (await createAll(app, 'Product', products(60, { description: 'é'.repeat(2000) }))).map(
    ({ id }) => id,
  );
  const receiver = await addReceiver(app);
  await app.get('mutation ($ids: [ID!]!) { deleteProducts(ids: $ids) }', { ids });
  await webhookWith(app, receiver, { backlog: 0 });
  expect(receiver.changes()).toEqual((await app.all('changes', WHOLE_CHANGE)).slice(60));
  expect(receiver.taken.map(({ body }) => Buffer.byteLength(body) < 100 * 1024)).toEqual([true, true, true]);

  receiver.answer = 410;
  await editProduct(app, await app.addProduct(), { name: 'Large' });
  await webhookWith(app, receiver, { status: 'PAUSED' });
  await runSql(
    app.place,
    `update changes set fields = '[["name","a","${'b'.repeat(1e6)}"]]' where fields like '%Large%'`,
  );
  receiver.answer = undefined;
  await app.get(RETRY, { id: receiver.id });
  await webhookWith(app, receiver, { backlog: 0 });
  expect(receiver.changes().at(-1)).toMatchObject({
    fields: [{ field: 'name', from: null, to: null }],
    truncated: true,
  });
});

test('a webhook hears only of its kinds, and its cursor passes the others', async () => {
  const { app, receiver } = await appWithReceiver(() => ({ kinds: ['USER'] }));
  await app.addProduct();
  const user = await app.addUser();
  await app.addProduct();
  const { cursor } = (await app.all('changes', 'cursor')).at(-1);
  await webhookWith(app, receiver, { cursor, backlog: 0 });
  expect(receiver.requests.map(({ data }) => data.map(({ recordId }) => recordId))).toEqual([[user.id]]);
});

test('a new URL gets the same message at once, and other kinds make another message', async () => {
  const { app, receiver } = await appWithReceiver(() => ({ kinds: ['USER'] }));
  const { id, secret } = receiver;
  receiver.answer = 410;
  await app.addUser();
  await app.addProduct();
  await webhookWith(app, receiver, { status: 'PAUSED' });

  const moved = Object.assign(await startReceiver(), { secret, answer: 410 });
  expect(await app.get(UPDATE, { id, input: { url: moved.url } })).toMatchObject({
    status: 'ACTIVE',
    kinds: ['USER'],
    backlog: 1,
  });
  await webhookWith(app, receiver, { status: 'PAUSED' });
  expect(moved.requests.map(({ id, body }) => [id, body])).toEqual([
    [receiver.requests[0].id, receiver.requests[0].body],
  ]);

  moved.answer = undefined;
  expect(await app.get(UPDATE, { id, input: { kinds: null } })).toMatchObject({
    status: 'PAUSED',
    url: moved.url,
    backlog: 2,
  });
  await app.get(RETRY, { id });
  await webhookWith(app, receiver, { backlog: 0 });
  expect(moved.changes().map(({ kind }) => kind)).toEqual(['USER', 'PRODUCT']);
  expect(moved.taken[0].id).not.toBe(receiver.requests[0].id);
});

test('a late 410 from a URL that has been replaced does not pause the new one', async () => {
  const { app, receiver } = await appWithReceiver();
  const held = new Promise((resolve) => (receiver.answer = resolve));
  await app.addUser();
  const response = await held;
  const moved = Object.assign(await startReceiver(), { secret: receiver.secret });
  await app.get(UPDATE, { id: receiver.id, input: { url: moved.url } });
  response.writeHead(410).end();
  await webhookWith(app, receiver, { backlog: 0, status: 'ACTIVE' });
  expect(moved.changes()).toHaveLength(1);
});

test('a receiver that hangs delays no other, and a deleted webhook gets no more', async () => {
  const { app, receiver: slow } = await appWithReceiver();
  const quick = await addReceiver(app);
  const held = new Promise((resolve) => (slow.answer = resolve));
  for (let count = 1; count <= 3; count++) {
    await app.addUser();
    await until(() => quick.changes().length === count);
  }
  const response = await held;
  expect(await app.get(DELETE, { id: slow.id })).toMatchObject({ backlog: 3, attempts: [] });
  response.end();
  await app.addUser();
  await until(() => quick.changes().length === 4);
  expect([slow.requests.length, (await webhooksOf(app)).map(({ id }) => id)]).toEqual([1, [quick.id]]);
});

test('a message that waits holds nothing of a user who is deleted meanwhile', async () => {
  const app = await startApp(LOOPBACK);
  const user = await app.addUser();
  const receiver = Object.assign(await addReceiver(app), { answer: 410 });
  await editUser(app, user, { name: 'Rumpelstiltskin' });
  await webhookWith(app, receiver, { status: 'PAUSED' });
  await app.get(`mutation { deleteUser(id: "${user.id}") { __typename } }`);
  receiver.answer = undefined;
  await app.get(RETRY, { id: receiver.id });
  await webhookWith(app, receiver, { backlog: 0 });
  expect(receiver.requests.map(({ body }) => body.includes('Rumpel'))).toEqual([true, false, false]);
  expect(receiver.requests[1].id).toBe(receiver.requests[0].id);
});

test('a webhook made twice under one idempotency key is one, and delivers', async () => {
  const [app, receiver] = [await startApp(LOOPBACK), await startReceiver()];
  const create = () => app.get(CREATE, { input: { url: receiver.url } }, { 'idempotency-key': 'once' });
  const { id, secret } = await create();
  receiver.secret = secret;
  expect(await create()).toMatchObject({ id, secret });
  await app.addUser();
  await webhookWith(app, { id }, { backlog: 0 });
  expect(receiver.changes()).toHaveLength(1);
});

test('bad input is refused whole, without echoing a password', async () => {
  const { app, receiver } = await appWithReceiver();
  const before = await webhooksOf(app);
  const input = { url: receiver.url.replace('//', '//me:hunter2@'), kinds: [] };
  const problems = ['BAD_USER_INPUT', 'input.url value_error', 'input.kinds too_short'];
  expect(await app.refusal(CREATE, { input })).toEqual(problems);
  expect(await app.refusal(UPDATE, { id: receiver.id, input })).toEqual(problems);
  expect(JSON.stringify(await app.send(CREATE, { input }))).not.toContain('hunter2');
  expect(await app.refusal(CREATE, { input: { url: receiver.url.replace('http', 'ftp') } })).toEqual([
    'BAD_USER_INPUT',
    'input.url url_scheme',
  ]);
  expect((await app.refusal(UPDATE, { id: receiver.id, input: { url: null } }))[0]).toBe('BAD_USER_INPUT');
  for (const mutation of [UPDATE, RETRY, ROTATE, DELETE])
    expect(await app.refusal(mutation, { id: UNKNOWN_ID, input: {} })).toEqual(['NOT_FOUND', 'id not_found']);
  expect(await app.get(UPDATE, { id: receiver.id, input: {} })).toEqual(before[0]);
  expect(await webhooksOf(app)).toEqual(before);
});

test('a store has at most 100 webhooks', async () => {
  const { app, receiver } = await appWithReceiver();
  const fields = Array.from({ length: 99 }, (_, n) => `w${n}: createWebhook(input: $input) { id }`);
  const input = { url: receiver.url };
  await app.get(`mutation ($input: CreateWebhookInput!) { ${fields.join(' ')} }`, { input });
  expect((await app.send(CREATE, { input })).errors[0].extensions).toEqual({
    code: 'LIMIT_EXCEEDED',
    limit: 'maxWebhooks',
    max: 100,
  });
});
