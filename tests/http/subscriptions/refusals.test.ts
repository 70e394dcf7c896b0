import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startApp } from '../../support/app.js';
import { refusalIn } from '../../support/client.js';
import { until } from '../../support/process.js';
import { connect, subscribed } from './sockets.js';

const CHANGES = 'subscription { changes { kind } }';

test('a token counts in the parameters, under their headers, or in the header', async () => {
  const app = await startApp();
  const value = `Bearer ${app.token}`;
  const ways = [
    { parameters: { authorization: value } },
    { parameters: { Authorization: value } },
    { parameters: { headers: { Authorization: value } } },
    { parameters: null, headers: { authorization: value } },
  ];
  const subscriptions = await Promise.all(
    ways.map(async (way) => (await connect(app, way)).subscribe(CHANGES)),
  );
  await subscribed(app, 4);
  await app.addUser();
  await expect
    .poll(() => subscriptions.map(({ changes }) => changes()))
    .toEqual(Array(4).fill([{ kind: 'USER' }]));
  expect(app.log.join()).not.toContain(app.token);
});

test('only staff may subscribe', async () => {
  const app = await startApp();
  const codes = [];
  for (const client of [app.anonymous, app.as('wrong'), await app.addCustomer()])
    codes.push(...refusalIn(await (await connect(client)).subscribe(CHANGES).refusal()));
  expect(codes).toEqual(['UNAUTHENTICATED', 'UNAUTHENTICATED', 'FORBIDDEN']);
  await expect(connect(app, { headers: { authorization: 'Bearer wrong' } })).rejects.toThrow('401');
});

test.each([
  ['while nothing changes', () => {}],
  ['before the next change', (app) => app.addUser()],
])('a revoked key ends its subscriptions %s', async (_, afterwards) => {
  const app = await startApp();
  const reader = await app.addKey('READER');
  const subscription = (await connect(reader)).subscribe(CHANGES);
  await subscribed(app);
  await app.get(`mutation { revokeApiKey(id: "${reader.keyId}") { id } }`);
  await afterwards(app);
  expect([refusalIn(await subscription.refusal()), subscription.changes()]).toEqual([
    ['UNAUTHENTICATED'],
    [],
  ]);
});

test('bad documents, bad arguments and limits give the errors that HTTP gives', async () => {
  const app = await startApp({ maxAdminAliases: 2, maxQueryTokens: 100 });
  const { subscribe } = await connect(app);
  const essence = ({ errors }) => errors.map(({ path, extensions }) => ({ path, extensions }));
  const cases = [
    ['{ changes(after: "secret" { __typename } }'],
    ['{ changes { nothing } }'],
    ['{ changes(filter: { kinds: [CAT], recordId: 5, other: 1 }, after: 7) { __typename } }'],
    [
      '($f: ChangeFilter) { changes(filter: $f) { __typename } }',
      { f: { kinds: ['CAT'], changeSetId: 'x' } },
    ],
    ['{ changes(filter: { recordId: "x" }) { __typename } }'],
    ['{ changes { a: __typename b: __typename c: __typename } }'],
    [`{ changes { ${'__typename '.repeat(100)} } }`],
    ['A { changes { __typename } } query B { __typename }'],
  ];
  for (const [text, variables] of cases) {
    const overHttp = await app.send(`query ${text}`, variables);
    expect(essence(await subscribe(`subscription ${text}`, variables).refusal())).toEqual(essence(overHttp));
  }
  for (const text of [
    '{ changes @skip(if: true) { kind } }',
    '($x: Boolean! = true) { ... @include(if: $x) { changes { kind } } }',
    '{ __typename }',
    '{ a: changes { kind } changes { kind } }',
  ])
    expect(refusalIn(await subscribe(`subscription ${text}`).refusal())).toEqual([
      'GRAPHQL_VALIDATION_FAILED',
    ]);
});

test('a change whose answer is too large ends the subscription, rather than being passed over', async () => {
  const app = await startApp({ maxStaffAnswerBytes: 5000 });
  const subscription = (await connect(app)).subscribe(
    `subscription { changes { ${'a'.repeat(5000)}: kind } }`,
  );
  await subscribed(app);
  await app.addUser();
  expect((await subscription.refusal()).errors).toMatchObject([
    { extensions: { limit: 'maxStaffAnswerBytes' } },
  ]);
});

test('each road refuses what belongs on the other, and runs none of it', async () => {
  const app = await startApp();
  const { subscribe } = await connect(app);
  for (const text of [
    '{ users { totalCount } }',
    'mutation { createProduct(input: { name: "Pan", price: 1 }) { id } }',
  ])
    expect((await subscribe(text).refusal()).errors).toEqual([
      { message: expect.stringContaining('POST'), extensions: { code: 'BAD_REQUEST' } },
    ]);
  expect(await app.count('products')).toBe(0);
  expect((await app.send(CHANGES)).errors[0].message).toContain('WebSocket');
});

test('attempts without a staff token count toward the rate limit', async () => {
  const app = await startApp({ maxRequestsPerMinute: 3 });
  const { subscribe } = await connect(app.as('wrong'));
  const codes = [];
  for (let count = 0; count < 3; count++) codes.push(...refusalIn(await subscribe(CHANGES).refusal()));
  expect(codes).toEqual(['UNAUTHENTICATED', 'UNAUTHENTICATED', 'LIMIT_EXCEEDED']);
  expect((await app.anonymous.post('{}')).status).toBe(429);
});

test('a socket has at most 100 subscriptions, and one that ends makes room', async () => {
  const app = await startApp();
  const { subscribe } = await connect(app);
  const [first] = Array.from({ length: 100 }, () => subscribe(CHANGES));
  expect((await subscribe(CHANGES).refusal()).errors[0].extensions).toEqual({
    code: 'LIMIT_EXCEEDED',
    limit: 'maxSubscriptions',
    max: 100,
  });
  await subscribed(app, 100);
  first.stop();
  await app.count('users');
  const next = subscribe(CHANGES);
  await subscribed(app, 101);
  await app.addUser();
  await until(() => next.changes().length === 1);
  expect(first.changes()).toEqual([]);
});

test('a message that is too large, too deep or not of the protocol closes its socket', async () => {
  const app = await startApp({ maxBodyBytes: 1000 });
  const deep = `{"type":"ping","payload":{"a":${'['.repeat(40)}${']'.repeat(40)}}}`;
  const codes = [];
  for (const text of [' '.repeat(1001), deep, 'hello', '{"type":"next","id":"1","payload":{}}']) {
    const { socket, closed } = await connect(app);
    socket.send(text);
    codes.push(await closed);
  }
  expect(codes).toEqual([1009, 4400, 4400, 4400]);
});

test('the heartbeat drops a client that is silent or not staff, and keeps the others', async () => {
  const app = await startApp();
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => vi.useRealTimers());
  const [lively, silent, anonymous] = [await connect(app), await connect(app), await connect(app.anonymous)];
  const beat = async () => {
    vi.advanceTimersByTime(30_000);
    await once(lively.socket, 'ping');
    lively.send({ type: 'ping' });
    await once(lively.socket, 'message');
  };
  silent.socket.pause();
  await beat();
  expect(await anonymous.closed).toBe(4403);
  await beat();
  silent.socket.resume();
  expect([await silent.closed, lively.socket.readyState]).toEqual([1006, lively.socket.OPEN]);
});

test('a request that offers HTTP/2, as Java does by default, is answered as ever', async () => {
  const app = await startApp();
  const headers = {
    connection: 'Upgrade, HTTP2-Settings',
    upgrade: 'h2c',
    'http2-settings': '',
    'content-type': 'application/json',
  };
  const [response] = await once(
    request(`${app.url}/graphql`, { method: 'POST', headers }).end('{"query":"{ __typename }"}'),
    'response',
  );
  expect(await json(response)).toEqual({ data: { __typename: 'Query' } });
});
