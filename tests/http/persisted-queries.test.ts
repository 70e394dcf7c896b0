import { hash } from 'node:crypto';
import { expect, test } from 'vitest';
import { startApp } from '../support/app.js';

const MISS = {
  errors: [{ message: 'PersistedQueryNotFound', extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } }],
};
const extensionsFor = (query) => ({ persistedQuery: { version: 1, sha256Hash: hash('sha256', query) } });
const hashed = (query) => ({ extensions: extensionsFor(query) });
const whole = (query) => ({ query, ...hashed(query) });
const send = async (client, body, headers) => (await client.post(JSON.stringify(body), headers)).json();
const get = (client, query) => client.fetch(`/graphql?extensions=${JSON.stringify(extensionsFor(query))}`);
const CREATE = 'mutation { createProduct(input: { name: "A", price: 1 }) { name } }';

test("a hash stands for its query once that was sent, by GET too, and under each caller's own access", async () => {
  const app = await startApp();
  const [query, answer] = ['{ users { totalCount } }', { data: { users: { totalCount: 0 } } }];
  expect([
    await send(app, hashed(query)),
    await send(app, whole(query)),
    await send(app, hashed(query)),
  ]).toEqual([MISS, answer, answer]);
  expect(await (await get(app, query)).json()).toEqual(answer);
  expect((await send(app.anonymous, hashed(query))).errors[0].extensions.code).toBe('UNAUTHENTICATED');
  await send(app, whole(CREATE));
  expect([(await get(app, CREATE)).status, await app.count('products')]).toEqual([405, 1]);
});

test('a query cannot be stored under the hash of another', async () => {
  const app = await startApp();
  for (const extensions of [extensionsFor('{ __typename }'), { persistedQuery: { version: 2 } }])
    expect((await app.post(JSON.stringify({ query: CREATE, extensions }))).status).toBe(400);
  expect([await send(app, hashed('{ __typename }')), await app.count('products')]).toEqual([MISS, 0]);
});

test('the store is bounded, and keeps no query with a password in its text', async () => {
  const { anonymous } = await startApp();
  const queries = Array.from({ length: 45 }, (_, index) => `query Q${index} { __typename }`.padEnd(99_000));
  const literal = 'mutation { logIn(email: "a@example.com", password: "secret") { token } }';
  const variable =
    'mutation ($password: String!) { logIn(password: $password, email: "a@example.com") { token } }';
  for (const query of [...queries, literal, variable]) await send(anonymous, whole(query));
  const isKnown = async (query) =>
    (await send(anonymous, hashed(query))).errors?.[0].message !== MISS.errors[0].message;
  expect(await Promise.all([queries[0], queries[44], literal, variable].map(isKnown))).toEqual([
    false,
    true,
    false,
    true,
  ]);
});

test('a key covers a mutation however it is named, and a keyed batch waits for all of its text', async () => {
  const app = await startApp();
  const key = (text) => ({ 'idempotency-key': text });
  expect(await send(app, [whole(CREATE), hashed('{ __typename }')], key('batch'))).toEqual([MISS, MISS]);
  const answer = await send(app, whole(CREATE), key('one'));
  expect([await send(app, hashed(CREATE), key('one')), await app.count('products')]).toEqual([answer, 1]);
});
