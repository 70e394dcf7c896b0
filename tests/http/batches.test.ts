import { expect, test } from 'vitest';
import { startApp } from '../support/app.js';

const PING = '{ __typename }';
const COUNT = '{ products { totalCount } }';
const create = (name) => `mutation { createProduct(input: { name: "${name}", price: 1 }) { id } }`;
const post = (client, queries, headers) =>
  client.post(JSON.stringify(queries.map((query) => ({ query }))), headers);
const batch = async (...args) => (await post(...args)).json();
const verdicts = (answers) =>
  answers.map(({ errors }) => errors?.[0].extensions.limit ?? errors?.[0].extensions.code ?? 'ok');

test('operations run in order, and each fails alone', async () => {
  const answers = await batch(await startApp(), [COUNT, '{', create('A'), create(''), COUNT]);
  expect(verdicts(answers)).toEqual(['ok', 'GRAPHQL_PARSE_FAILED', 'ok', 'BAD_USER_INPUT', 'ok']);
  expect([answers[0], answers[4]]).toEqual(
    [0, 1].map((totalCount) => ({ data: { products: { totalCount } } })),
  );
});

test('a batch that is too long, empty or malformed is refused whole', async () => {
  const app = await startApp({ maxBatch: 2 });
  const tooLong = await post(app, ['A', 'B', 'C'].map(create));
  expect([tooLong.status, verdicts([await tooLong.json()])]).toEqual([400, ['maxBatch']]);
  expect([(await post(app, [])).status, (await post(app, [create('A'), 5])).status]).toEqual([400, 400]);
  expect([await app.count('products'), verdicts(await batch(app, [PING, PING]))]).toEqual([0, ['ok', 'ok']]);
});

test('operations count one by one against the rate limit', async () => {
  const app = await startApp({ maxRequestsPerMinute: 4 });
  expect(verdicts(await batch(app.anonymous, [PING, PING, PING]))).toEqual(['ok', 'ok', 'ok']);
  for (let repeat = 0; repeat < 2; repeat++) {
    const response = await post(app.anonymous, [PING, PING]);
    expect([response.status, response.headers.has('retry-after'), verdicts(await response.json())]).toEqual([
      429,
      true,
      Array(2).fill('maxRequestsPerMinute'),
    ]);
  }
  expect(verdicts(await batch(app, Array(5).fill(PING)))).toEqual(Array(5).fill('ok'));
});

test.each([
  ['maxAliases', 4, '{ a: __typename b: __typename }'],
  ['maxQueryCost', 250, '{ products(first: 100) { nodes { id } } }'],
  ['maxQueryTokens', 7, PING],
  ['maxQueryOverlap', 7, '{ __typename __typename __typename }'],
  ['maxAnswerBytes', 500, `{ ${'a'.repeat(200)}: __typename }`],
])('operations share %s', async (limit, max, query) => {
  const { anonymous } = await startApp({ [limit]: max });
  expect(verdicts(await batch(anonymous, [query, query, query]))).toEqual(['ok', 'ok', limit]);
});

test('once the answers are too large, later mutations do not run, and say so', async () => {
  const app = await startApp({ maxStaffAnswerBytes: 1000 });
  const [, { errors }] = await batch(app, [`{ ${'a'.repeat(2000)}: __typename }`, create('A')]);
  expect([errors[0].extensions, await app.count('products')]).toEqual([
    { code: 'LIMIT_EXCEEDED', limit: 'maxStaffAnswerBytes', max: 1000, completed: [] },
    0,
  ]);
});

test('a key names the whole batch: each mutation takes effect once, and none of another batch does', async () => {
  const app = await startApp();
  const key = { 'idempotency-key': 'batch' };
  const queries = [COUNT, create('A'), create('A')];
  const [, ...first] = await batch(app, queries, key);
  expect(first[0]).not.toEqual(first[1]);
  expect(await batch(app, queries, key)).toEqual([{ data: { products: { totalCount: 2 } } }, ...first]);
  expect(verdicts(await batch(app, ['A', 'B', 'C'].map(create), key))).toEqual(Array(3).fill('CONFLICT'));
  expect([verdicts([await app.send(create('A'), {}, key)]), await app.count('products')]).toEqual([
    ['CONFLICT'],
    2,
  ]);
});
