import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { PASSWORD, UNKNOWN_ID } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';

const PRODUCTS =
  'mutation ($changes: [ProductUpdate!]!) { updateProducts(changes: $changes) { sku price version } }';
const USERS = 'mutation ($changes: [UserUpdate!]!) { updateUsers(changes: $changes) { email age version } }';

test('products are changed together, in the order given, and may swap their SKUs', async () => {
  const app = await startApp();
  const [a, b] = [await app.addProduct({ sku: 'A' }), await app.addProduct({ sku: 'B' })];
  const changes = [
    { id: b.id, input: { sku: 'A', price: 3 }, expectedVersion: 1 },
    { id: a.id, input: { sku: 'b' } },
  ];
  const changed = [
    { sku: 'A', price: 3, version: 2 },
    { sku: 'b', price: 10, version: 2 },
  ];
  expect(await app.get(PRODUCTS, { changes })).toEqual(changed);
  expect(await app.all('products', 'sku price version')).toEqual(changed.toReversed());
  expect(await app.get('{ productBySku(sku: "B") { id } }')).toEqual({ id: a.id });
});

test('everything wrong with a bulk update is told at once, and none of it is stored', async () => {
  const app = await startApp();
  const inputs = [...'ABCDEFG'].map((sku) => ({ name: sku, sku, price: 10, costPrice: 5 }));
  const [a, b, c, d, e, f] = await app.get(op.CreateProductsDocument, { inputs });
  const changes = [
    { id: a.id, input: { price: 11 } },
    { id: UNKNOWN_ID, input: {} },
    { id: b.id, input: {}, expectedVersion: 2 },
    { id: c.id, input: { price: 4 } },
    { id: d.id, input: { sku: 'G' } },
    { id: e.id, input: { sku: 'new' } },
    { id: f.id, input: { sku: 'NEW' } },
    { id: a.id, input: { price: 12 } },
  ];
  const [code, ...problems] = await app.refusal(PRODUCTS, { changes });
  expect([code, ...problems.sort()]).toEqual([
    'BAD_USER_INPUT',
    'changes.0.id unique',
    'changes.1.id not_found',
    'changes.2.expectedVersion version_mismatch',
    'changes.3.input.price value_error',
    'changes.4.input.sku unique',
    'changes.5.input.sku unique',
    'changes.6.input.sku unique',
    'changes.7.id unique',
  ]);
  expect(await app.all('products', 'version')).toEqual(Array(7).fill({ version: 1 }));
  expect(await app.refusal(PRODUCTS, { changes: Array(1001).fill(changes[0]) })).toEqual([
    'BAD_USER_INPUT',
    'changes too_long',
  ]);
});

test('users are changed together, may swap addresses, and each gets their own password', async () => {
  const app = await startApp();
  const [a, b] = [await app.addUser(), await app.addUser()];
  const changes = [
    { id: a.id, input: { email: b.email, age: 31 } },
    { id: b.id, input: { email: a.email, password: PASSWORD } },
  ];
  expect(await app.get(USERS, { changes })).toEqual([
    { email: b.email, age: 31, version: 2 },
    { email: a.email, age: 30, version: 2 },
  ]);
  const logIn = async ({ email }) =>
    (await app.anonymous.send(op.LogInDocument, { email, password: PASSWORD })).errors?.[0].extensions.code;
  expect([await logIn(a), await logIn(b)]).toEqual([undefined, 'UNAUTHENTICATED']);
});

test('updatedAfter finds what has changed since', async () => {
  const app = await startApp({ demo: true });
  const stamps = await Promise.all(
    ['users', 'products', 'orders'].map((list) =>
      app.all(list, `id updatedAt ${list === 'orders' ? 'status' : ''}`),
    ),
  );
  const since = new Date(Math.max(...stamps.flat().map(({ updatedAt }) => Date.parse(updatedAt))) + 1);
  await expect.poll(() => Date.now()).toBeGreaterThan(since.getTime());
  const [user, product] = stamps.map((records) => records[1].id);
  const order = stamps[2].find(({ status }) => status === 'PENDING').id;
  await app.get(op.UpdateUserDocument, { id: user, input: { age: 33 } });
  await app.get(op.UpdateProductDocument, { id: product, input: { price: 33 } });
  await app.get(op.SetOrderStatusDocument, { id: order, status: 'PAID' });
  const changed = (list) => `${list}(filter: { updatedAfter: "${since.toISOString()}" }) { nodes { id } }`;
  expect(
    (await app.send(`{ ${changed('users')} ${changed('products')} ${changed('orders')} }`)).data,
  ).toEqual({
    users: { nodes: [{ id: user }] },
    products: { nodes: [{ id: product }] },
    orders: { nodes: [{ id: order }] },
  });
});
