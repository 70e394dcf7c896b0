import { expect, test } from 'vitest';
import { JobQueue } from '../../src/db/job-queue.js';
import { unavailable } from '../../src/errors.js';
import { startApp } from '../support/app.js';
import { ADDRESS } from '../support/client.js';
import * as op from '../support/generated/operations.js';
import { addSlowProducts, shortSearches } from '../support/slow-products.js';
import { statementsDuring } from '../support/statements.js';

const aliases = (count, field) =>
  `{ ${Array.from({ length: count }, (_, index) => `a${index}: ${field(index)}`).join(' ')} }`;

test('a scan runs once in a request, however many aliases ask, and afresh in the next', async () => {
  const app = await startApp();
  await app.addProduct({ category: 'Mugs', tags: ['blue'] });
  const field = `products(filter: { search: "te" }) {
    totalCount facets { categories { value count } tags { value count } priceRange { min max } } }`;
  const answerFor = (count) => ({
    totalCount: count,
    facets: {
      categories: [{ value: 'Mugs', count }],
      tags: [{ value: 'blue', count }],
      priceRange: { min: 10, max: 10 },
    },
  });
  const ask = async (count) => Object.values((await app.anonymous.send(aliases(count, () => field))).data);

  const alone = await statementsDuring(() => ask(1));
  const together = await statementsDuring(async () =>
    expect(await ask(30)).toEqual(Array(30).fill(answerFor(1))),
  );
  expect(together).toEqual(alone);
  await app.addProduct({ category: 'Mugs', tags: ['blue'] });
  expect(await ask(1)).toEqual([answerFor(2)]);
});

test.each([
  ['without', {}],
  ['with', { 'idempotency-key': 'three orders' }],
])('a count follows each mutation of a request %s a key', async (_, headers) => {
  const app = await startApp();
  const [user, product] = [await app.addUser(), await app.addProduct({ stockCount: 5 })];
  const input = {
    userId: user.id,
    items: [{ productId: product.id, quantity: 1 }],
    shippingAddress: ADDRESS,
  };
  const field = () => 'createOrder(input: $input) { user { orders { totalCount } } }';
  const { data } = await app.send(
    `mutation ($input: CreateOrderInput!) ${aliases(3, field)}`,
    { input },
    headers,
  );
  expect(Object.values(data).map(({ user }) => user.orders.totalCount)).toEqual([1, 2, 3]);
});

test('scans past the time-out are refused, once, while other requests are answered', async () => {
  const first = await startApp();
  await addSlowProducts(first, 200);
  const [{ id }] = (await first.get('{ products(first: 1) { nodes { id } } }')).nodes;
  const app = await startApp({ statementTimeoutMs: 1500 }, first.place);

  const order = [];
  const statements = await statementsDuring(async () => {
    const query = aliases(5, (index) => `products(filter: ${shortSearches(99, index)}) { nodes { id } }`);
    const slow = app.anonymous.send(query).finally(() => order.push('scan'));
    for (let round = 0; round < 3; round++) {
      expect((await app.get(op.GetProductDocument, { id })).id).toBe(id);
      expect(await app.count('products')).toBe(200);
    }
    order.push('others');
    expect((await slow).errors[0].extensions).toEqual({
      code: 'LIMIT_EXCEEDED',
      limit: 'statementTimeoutMs',
      max: 1500,
    });
  });
  expect(order).toEqual(['others', 'scan']);
  // The request's time was up before the later ones had their turn.
  expect(statements.filter((text) => text.includes('search_text')).length).toBeLessThanOrEqual(2);
  expect((await app.fetch('/ready')).status).toBe(200);
});

test('the largest time-out ends nothing early', async () => {
  const app = await startApp({ statementTimeoutMs: 2 ** 31 - 1 });
  await addSlowProducts(app, 20);
  expect(await app.count(`products(filter: ${shortSearches(5)})`)).toBe(0);
});

test('the queue of scans is bounded', async () => {
  const queue = new JobQueue(1, 60_000, 2, () => unavailable('Full.'));
  const outcomes = await Promise.allSettled([1, 2, 3, 4].map((number) => queue.run(async () => number)));
  expect(outcomes.map(({ value, reason }) => value ?? reason.code)).toEqual([1, 2, 3, 'UNAVAILABLE']);
});
