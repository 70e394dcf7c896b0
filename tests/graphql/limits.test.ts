import { Readable } from 'node:stream';
import { getIntrospectionQuery } from 'graphql';
import { afterEach, expect, test, vi } from 'vitest';
import { startApp } from '../support/app.js';
import { PASSWORD } from '../support/client.js';
import * as op from '../support/generated/operations.js';
import { newPlace } from '../support/place.js';
import { startServer } from '../support/process.js';
import { times } from '../support/several.js';

const body = (query, variables) => JSON.stringify({ query, variables });
const sized = (bytes) => body('{ __typename }').padEnd(bytes);
const aliased = (count) => body(`{ ${times(count, (index) => `a${index}: __typename`)} }`);
const nestedList = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const LEVELS = ['orders(first: 1)', 'nodes', 'user'];
const deep = (depth) =>
  `{ ${times(depth - 1, (index) => `${LEVELS[index % 3]} {`)} __typename ${'}'.repeat(depth)}`;

/** The limit that the answer names, or "passed". */
async function verdict(client, text, headers) {
  const { errors } = await (await client.post(text, headers)).json();
  if (!errors) return 'passed';
  const [{ message, extensions }] = errors;
  expect(extensions.code, message).toBe('LIMIT_EXCEEDED');
  expect(message).toContain(extensions.limit);
  return extensions.limit;
}

afterEach(() => vi.useRealTimers());

test.each([
  ['maxBodyBytes', 'anonymous', 256 * 1024, sized],
  ['maxAdminBodyBytes', 'admin', 10 * 1024 ** 2, sized],
  ['maxAliases', 'anonymous', 30, aliased],
  ['maxAdminAliases', 'admin', 1000, aliased],
  ['maxQueryDepth', 'admin', 15, (depth) => body(deep(depth))],
  [
    'maxQueryTokens',
    'anonymous',
    10_000,
    (count) => body(`{ validateInput(name: "UserSort", value: [${'1 '.repeat(count - 15)}]) { type } }`),
  ],
  [
    'maxJsonDepth',
    'anonymous',
    32,
    (depth) => `{"query":"{ __typename }","variables":{"x":${nestedList(depth - 2)}}}`,
  ],
  [
    'maxJsonDepth',
    'anonymous',
    32,
    (depth) => body(`{ validateInput(name: "UserSort", value: ${nestedList(depth)}) { type } }`),
  ],
  ['maxQueryOverlap', 'anonymous', 200, (count) => body(`{ ${'__typename '.repeat(count)} }`)],
])('%s lets %s callers reach %d and no further', async (limit, who, most, make) => {
  const app = await startApp();
  const client = who === 'admin' ? app : app.anonymous;
  expect([await verdict(client, make(most)), await verdict(client, make(most + 1))]).toEqual([
    'passed',
    limit,
  ]);
});

test('query cost follows page sizes, in variables and their defaults too', async () => {
  const app = await startApp({ maxQueryCost: 102 });
  const query = (fallback) => `query ($n: Int = ${fallback}) { products(first: $n) { nodes { id name } } }`;
  const verdicts = [
    body(query(1), { n: 50 }),
    body(query(1), { n: 51 }),
    body(query(50)),
    body(query(51)),
  ].map((text) => verdict(app, text));
  expect(await Promise.all(verdicts)).toEqual(['passed', 'maxQueryCost', 'passed', 'maxQueryCost']);
});

test('the defaults pass 100 products with everything on them, and introspection passes any depth limit', async () => {
  const app = await startApp();
  const everything = `{ products(first: 100) { totalCount facets { tags { value count } } edges { cursor node {
    id version createdAt updatedAt name price costPrice margin description sku category tags stockCount stockStatus isAvailable metadata
    images { url alt } variants { id name sku price stockCount } averageRating reviewCount
    reviews(first: 100) { totalCount nodes { id version createdAt updatedAt text rating authorName } } } } } }`;
  expect(await verdict(app, body(everything))).toBe('passed');
  expect(
    await verdict(
      app,
      body(
        '{ users(first: 100) { nodes { orders(first: 100) { nodes { user { orders(first: 100) { nodes { id } } } } } } } }',
      ),
    ),
  ).toBe('maxQueryCost');
  expect(await verdict((await startApp({ maxQueryDepth: 3 })).anonymous, body(getIntrospectionQuery()))).toBe(
    'passed',
  );
});

test('a body without a declared length is cut off at the limit too', async () => {
  const app = await startApp({ maxImportBytes: 30, maxAdminBodyBytes: 40 });
  const csv = (bytes) => 'name,price\nA,1'.padEnd(bytes);
  const stream = (text) => Readable.from([...text].map((character) => Buffer.from(character)));
  for (const wrap of [String, stream]) {
    expect(await app.upload('products', wrap(csv(31)))).toMatchObject({
      status: 413,
      errors: [{ extensions: { limit: 'maxImportBytes' } }],
    });
    expect(await app.upload('products', wrap(csv(30)))).toMatchObject({ status: 200, created: 1 });
  }
  const post = (text) =>
    app.fetch('/graphql', {
      method: 'POST',
      body: stream(text),
      duplex: 'half',
      headers: { 'content-type': 'application/json' },
    });
  expect([(await post(sized(40))).status, (await post(sized(41))).status]).toEqual([200, 413]);
});

test('requests per address are limited for a minute, except with a key', async () => {
  const app = await startApp({ maxRequestsPerMinute: 3 });
  const ping = (client, headers) => verdict(client, sized(0), headers);
  await app.as('wrong').post(sized(0));
  expect([await ping(app.anonymous), await ping(app.anonymous), await ping(app.anonymous)]).toEqual([
    'passed',
    'passed',
    'maxRequestsPerMinute',
  ]);
  expect(await ping(app.anonymous, { 'x-forwarded-for': '192.0.2.1' })).toBe('maxRequestsPerMinute');
  expect([
    await ping(app),
    await ping(await app.addKey('READER')),
    (await app.anonymous.fetch('/ready')).status,
  ]).toEqual(['passed', 'passed', 200]);
  vi.setSystemTime(Date.now() + 60_001);
  expect(await ping(app.anonymous)).toBe('passed');
});

test('behind a trusted proxy, the address is the one that the proxy added', async () => {
  const { anonymous } = await startApp({ maxRequestsPerMinute: 1, trustProxy: ['127.0.0.1'] });
  const from = (chain) => verdict(anonymous, sized(0), { 'x-forwarded-for': chain });
  expect([await from('192.0.2.1'), await from('192.0.2.2'), await from('192.0.2.9, 192.0.2.1')]).toEqual([
    'passed',
    'passed',
    'maxRequestsPerMinute',
  ]);
});

test.each([
  ['a port', ['192.0.2.1:1001', '192.0.2.1:1002', '192.0.2.1']],
  ['brackets', ['[2001:db8::1]:1001', '[2001:db8::2]:1002', '[2001:db8::3]']],
  ['junk', ['unknown', '_hidden1', '192.0.2.1:x']],
  ['a second proxy with a port', ['192.0.2.1:1, 10.0.0.1:2', '192.0.2.1:3, 10.0.0.2:4', '192.0.2.1']],
])('a forwarded address with %s is one address to both rate limits', async (_, chains) => {
  const { anonymous } = await startApp({
    maxRequestsPerMinute: 2,
    maxFailedLogins: 1,
    trustProxy: ['127.0.0.1', '10.0.0.0/8'],
  });
  const limits = [];
  for (const chain of [...chains, '192.0.2.7:1001']) {
    const { errors } = await anonymous.send(
      op.LogInDocument,
      { email: 'a@example.com', password: 'guess' },
      { 'x-forwarded-for': chain },
    );
    limits.push(errors[0].extensions.limit);
  }
  expect(limits).toEqual([undefined, 'maxFailedLogins', 'maxRequestsPerMinute', undefined]);
});

test('ten failed log-ins lock one account for one address, across instances and aliases', async () => {
  const app = await startApp({ trustProxy: ['127.0.0.1'] });
  const second = await startApp({}, app.place);
  const [{ email }, other] = [
    await app.addUser({ password: PASSWORD }),
    await app.addUser({ password: PASSWORD }),
  ];
  const codeOf = ({ errors }) => errors?.[0].extensions.code ?? 'logged in';
  const logIn = async (variables, headers) =>
    codeOf(await app.anonymous.send(op.LogInDocument, { email, password: PASSWORD, ...variables }, headers));

  const guesses = `mutation { ${times(5, (index) => `a${index}: logIn(email: "${email}", password: "guess${index}") { token }`)} }`;
  const answers = await Promise.all(
    Array.from({ length: 14 }, (_, index) => [app, second][index % 2].anonymous.send(guesses)),
  );
  expect(answers.flatMap(({ errors }) => errors.map(({ extensions }) => extensions.code)).sort()).toEqual([
    ...Array(4).fill('LIMIT_EXCEEDED'),
    ...Array(10).fill('UNAUTHENTICATED'),
  ]);
  expect([
    await logIn(),
    await logIn({ email: other.email }),
    await logIn({}, { 'x-forwarded-for': '192.0.2.1' }),
  ]).toEqual(['LIMIT_EXCEEDED', 'logged in', 'logged in']);
  vi.setSystemTime(Date.now() + 15 * 60_000 + 1);
  expect(await logIn()).toBe('logged in');
});

test('with a 256 MB heap the server refuses hostile requests, bounds its caches and goes on answering', async () => {
  const server = await startServer(await newPlace(), ['--demo'], {
    env: { NODE_OPTIONS: '--max-old-space-size=256' },
  });
  const doubling = times(
    40,
    (index) =>
      `fragment F${index} on User { a: orders { nodes { user { ...F${index + 1} } } } b: orders { nodes { user { ...F${index + 1} } } } }`,
  );
  const hostile = [
    sized(20 * 1024 ** 2),
    `{"query":"{ __typename }","variables":{"x":${nestedList(100_000)}}}`,
    body('{ a '.repeat(4000)),
    body(`{ ${'... { '.repeat(3000)} __typename ${'}'.repeat(3001)}`),
    body(`{ a(b: ${nestedList(4000)}) }`),
    body(`{ __typename ${'@a '.repeat(50_000)} }`),
    aliased(3000),
    body(
      `query ($s: JSON) { validateInput(name: "UpdateProductInput", value: { metadata: { a: [${'$s '.repeat(4000)}] } }) { type } }`,
      { s: 'x'.repeat(200_000) },
    ),
    body(`query ($f: ProductFilter!) { products(filter: { or: [${'$f '.repeat(4000)}] }) { totalCount } }`, {
      f: { or: Array(50_000).fill({}) },
    }),
    body(`{ ${'__typename '.repeat(9000)} }`),
    body(`{ ${times(50, () => `products(filter: { tags: [${'"t" '.repeat(50)}] }) { totalCount }`)} }`),
    body(`{ me { ...F0 } } ${doubling}`),
    body(`{ __typename } ${doubling}`),
    body(
      `{ ${times(1000, (index) => `...F${index}`)} } ${times(1000, (index) => `fragment F${index} on Query { __typename }`)}`,
    ),
    body(`{ ...F0 } ${times(1200, (index) => `fragment F${index} on Query { ...F${index + 1} }`)}`),
    body('{ me { ...F } } fragment F on User { orders { nodes { user { ...F } } } }'),
  ];
  for (const text of hostile) expect(await verdict(server.anonymous, text)).not.toBe('passed');
  for (let index = 0; index < 150; index++) {
    expect(
      await verdict(
        server.anonymous,
        body(`query Q${index} { validateInput(name: "UserSort", value: [${'1 '.repeat(9000)}]) { type } }`),
      ),
    ).toBe('passed');
  }
  expect(await server.anonymous.count('products')).toBe(17);
});
