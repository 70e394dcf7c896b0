import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { getIntrospectionQuery } from 'graphql';
import { expect, onTestFinished, test } from 'vitest';
import { startApp } from '../support/app.js';
import { PASSWORD, someProduct } from '../support/client.js';
import { newPlace } from '../support/place.js';
import { startServer } from '../support/process.js';
import { times } from '../support/several.js';

// Introspection keeps a query from being planned.
const UNPLANNED = '__type(name: "None") { name }';
const limitIn = ({ errors }) => errors?.find(({ extensions }) => extensions.limit)?.extensions.limit;

function refused(limit, max, more = {}) {
  const extensions = { code: 'LIMIT_EXCEEDED', limit, max, ...more };
  return { data: null, errors: [{ message: expect.stringContaining(limit), extensions }] };
}

const EVERYTHING = `products { __typename totalCount edges { cursor node {
  id createdAt long_alias: name description price isAvailable metadata tags stockStatus images { url }
  variants { name sku } averageRating reviews { nodes { text } } } } }`;

test.each([
  ['a plan', `{ ${EVERYTHING} }`],
  ['graphql-js', `{ ${EVERYTHING} ${UNPLANNED} }`],
  ['introspection', getIntrospectionQuery()],
  ['errors', '{ products { nodes { name a: costPrice b: margin } } }'],
  ['validation', `{ ${times(20, (index) => `unknown${index}`)} }`],
])('the limit is exact to the byte, for %s', async (_, query) => {
  const app = await startApp({ demo: true });
  await app.addProduct({ description: 'Łódź "€"\n😀\\', metadata: { é: [1, null, {}] } });
  const answer = await app.anonymous.send(query);
  const size = Buffer.byteLength(JSON.stringify(answer));
  const under = async (maxAnswerBytes) =>
    (await startApp({ maxAnswerBytes }, app.place)).anonymous.send(query);
  expect(await under(size)).toEqual(answer);
  expect(await under(size - 1)).toEqual(refused('maxAnswerBytes', size - 1));
});

test('keys have a limit of their own, and customers do not', async () => {
  const app = await startApp({ maxAnswerBytes: 1000, maxStaffAnswerBytes: 2000 });
  const callers = [app.anonymous, await app.addCustomer(), await app.addKey('READER'), app];
  const verdicts = (length) =>
    Promise.all(
      callers.map(async (caller) => limitIn(await caller.send(`{ ${'a'.repeat(length)}: __typename }`))),
    );
  expect(await verdicts(1500)).toEqual(['maxAnswerBytes', 'maxAnswerBytes', undefined, undefined]);
  expect((await verdicts(2500)).slice(2)).toEqual(['maxStaffAnswerBytes', 'maxStaffAnswerBytes']);
});

test.each([{}, { 'idempotency-key': 'large' }])(
  'a mutation whose answer is too large says which of its fields took effect, with %o',
  async (headers) => {
    const app = await startApp({ maxStaffAnswerBytes: 2000 });
    const query = `mutation ($input: CreateProductInput!) {
      ${times(4, (index) => `p${index}: createProduct(input: $input) { description }`)} }`;
    const send = () => app.send(query, { input: someProduct({ description: 'x'.repeat(1200) }) }, headers);
    const answer = await send();
    expect(answer).toEqual(refused('maxStaffAnswerBytes', 2000, { completed: ['p0', 'p1'] }));
    expect(answer.errors[0].message).toContain('took effect');
    if (headers['idempotency-key']) expect(await send()).toEqual(answer);
    expect(await app.count('products')).toBe(2);
  },
);

test('a failed log-in is counted even if its error is too large to send', async () => {
  const app = await startApp({ maxAnswerBytes: 400, maxFailedLogins: 1 });
  const { email } = await app.addUser({ password: PASSWORD });
  const logIn = (alias, password, key) =>
    app.anonymous.send(
      `mutation { ${alias}: logIn(email: "${email}", password: "${password}") { token } }`,
      {},
      { 'idempotency-key': key },
    );
  expect(await logIn('a'.repeat(300), 'guess', '1')).toEqual(
    refused('maxAnswerBytes', 400, { completed: [] }),
  );
  expect(limitIn(await logIn('a', PASSWORD, '2'))).toBe('maxFailedLogins');
});

test.each(['', UNPLANNED])('no more pages are read once the limit is passed: %s', async (extra) => {
  const app = await startApp({ maxAnswerBytes: 1500 });
  await app.addProduct({ description: 'x'.repeat(1000) });
  let reads = 0;
  const count = (sql) => (reads += Number(sql.includes('"products"')));
  subscribe('stockroom:sql', count);
  onTestFinished(() => void unsubscribe('stockroom:sql', count));
  const pages = times(30, (index) => `p${index}: products(first: ${100 - index}) { nodes { description } }`);
  expect([limitIn(await app.anonymous.send(`{ ${pages} ${extra} }`)), reads]).toEqual(['maxAnswerBytes', 2]);
});

test('an answer that is built and written over many turns is whole, and the same on both paths', async () => {
  const app = await startApp();
  const variants = Array.from({ length: 200 }, (_, index) => ({ name: `"Größe" ${index}` }));
  const inputs = Array.from({ length: 30 }, (_, index) => someProduct({ name: `P${index}`, variants }));
  await app.get('mutation ($inputs: [CreateProductInput!]!) { createProducts(inputs: $inputs) { id } }', {
    inputs,
  });
  const keys = ['a', 'b', 'c', 'd'];
  const pages = keys.map(
    (key) => `${key}: products(first: 100) { nodes { name reviewCount variants { name options { name } } } }`,
  );
  const nodes = inputs.map(({ name }) => ({
    name,
    reviewCount: 0,
    variants: variants.map((each) => ({ ...each, options: [] })),
  }));
  const data = Object.fromEntries(keys.map((key) => [key, { nodes }]));
  const text = async (extra) => (await app.post(JSON.stringify({ query: `{ ${pages} ${extra} }` }))).text();
  expect((await text('')) === JSON.stringify({ data })).toBe(true);
  expect((await text(UNPLANNED)) === JSON.stringify({ data: { ...data, __type: null } })).toBe(true);
});

test('with a 256 MB heap and large products, huge answers are refused and the server goes on', async () => {
  const server = await startServer(await newPlace(), [], {
    env: { NODE_OPTIONS: '--max-old-space-size=256' },
  });
  const variants = Array.from({ length: 250 }, (_, index) => ({ name: `Variant ${index}` }));
  const inputs = Array(25).fill(someProduct({ description: `€${'x'.repeat(19_000)}`, variants }));
  const ids = [];
  for (let part = 0; part < 4; part++) {
    const query = 'mutation ($inputs: [CreateProductInput!]!) { createProducts(inputs: $inputs) { id } }';
    ids.push(...(await server.get(query, { inputs })).map(({ id }) => id));
  }
  const fields = 'description variants { id name price stockCount }';
  const pages = (make) => times(30, (index) => `p${index}: ${make(index)}`);
  const samePage = pages(() => `products(first: 100) { nodes { ${fields} } }`);
  const changes = ids.map((id) => `{ id: "${id}", input: {} }`);
  const reader = await server.addKey('READER');
  const requests = [
    [server.anonymous, `{ ${samePage} }`],
    [
      server.anonymous,
      `{ ${pages((index) => `products(first: ${100 - index}) @include(if: true) { nodes { ...F } }`)} ${UNPLANNED} } fragment F on Product { ${fields} }`,
    ],
    [server.anonymous, `{ products(first: 100) { nodes { variants { ${'a'.repeat(25_000)}: id } } } }`],
    [
      server.anonymous,
      `{ __schema { types { fields { ${times(8, (index) => `${'a'.repeat(25_000)}${index}: args { name }`)} } } } }`,
    ],
    [reader, `{ ${samePage} }`],
    [
      server,
      `mutation { updateProducts(changes: [${changes}]) { ${pages(() => 'variants { id name price }')} } }`,
    ],
  ];
  for (const [client, query] of requests)
    expect(limitIn(await client.send(query))).toBe(client.token ? 'maxStaffAnswerBytes' : 'maxAnswerBytes');
  const { nodes } = await server.anonymous.get(`{ products(first: 100) { nodes { ${fields} } } }`);
  expect(nodes.map((node) => node.variants.length)).toEqual(Array(100).fill(250));
});
