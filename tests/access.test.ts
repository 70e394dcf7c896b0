import { expect, test } from 'vitest';
import { schema } from '../src/schema.js';
import { startReceiver } from './features/webhooks/receiver.js';
import { startApp } from './support/app.js';
import { ADDRESS, PASSWORD, someUser } from './support/client.js';
import * as op from './support/generated/operations.js';
import { literal } from './support/literal.js';

const CALLERS = ['anonymous', 'customer', 'other customer', 'reader', 'admin'];
const [Y, U, F, N, NULL] = ['allowed', 'UNAUTHENTICATED', 'FORBIDDEN', 'NOT_FOUND', 'null'];
const ANYONE = [Y, Y, Y, Y, Y];
const STAFF = [U, F, F, Y, Y];
const ADMIN = [U, F, F, F, Y];
const CUSTOMERS = [U, Y, Y, F, F];
const OWNER_OR_ADMIN = [U, Y, F, F, Y];
const address = `shippingAddress: ${literal(ADDRESS)}`;
const newUser = () => literal(someUser({ password: PASSWORD }));

// $user, $order and $review are the first customer's.
const QUERIES = {
  user: ['(id: $user) { id }', STAFF],
  userByEmail: ['(email: $email) { id }', STAFF],
  users: ['{ totalCount }', STAFF],
  product: ['(id: $product) { id }', ANYONE],
  productBySku: ['(sku: $sku) { id }', ANYONE],
  productBySlug: ['(slug: $slug) { id }', ANYONE],
  stockItems: ['{ totalCount }', ANYONE],
  stockMovements: ['{ totalCount }', STAFF],
  products: ['{ totalCount }', ANYONE],
  inputSchema: ['(name: "AddressInput")', ANYONE],
  validateInput: ['(name: "AddressInput", value: {}) { type }', ANYONE],
  store: ['{ minAge }', ANYONE],
  me: ['{ id }', [U, Y, Y, NULL, NULL]],
  cart: ['(userId: $user) { total }', [U, Y, F, Y, Y]],
  order: ['(id: $order) { id }', [U, Y, NULL, Y, Y]],
  orderByNumber: ['(number: 1001) { id }', [U, Y, NULL, Y, Y]],
  sales: ['(from: "2026-01-01", to: "2026-01-31") { total }', STAFF],
  orders: ['{ totalCount }', [U, Y, Y, Y, Y]],
  myAccess: ['', STAFF],
  node: ['(id: $order) { id }', [NULL, Y, NULL, Y, Y]],
  importFields: ['(kind: USERS)', STAFF],
  changes: ['{ totalCount }', STAFF],
  changeSets: ['{ totalCount }', STAFF],
  changeSet: ['(id: $changeSet) { id }', STAFF],
  webhooks: ['{ id }', ADMIN],
  apiKeys: ['{ id }', STAFF],
};

const MUTATIONS = {
  createUser: [() => `(input: ${newUser()}) { id }`, ADMIN],
  createUsers: ['(inputs: []) { id }', ADMIN],
  updateUser: ['(id: $user, input: {}) { id }', ADMIN],
  updateUsers: ['(changes: []) { id }', ADMIN],
  deleteUser: ['(id: $user) { id }', ADMIN],
  deleteUsers: ['(ids: [$user])', ADMIN],
  exportUsers: ['{ rowCount }', ADMIN],
  importUsers: ['(csv: "email,name,age") { created }', ADMIN],
  createProduct: ['(input: { name: "x", price: 1 }) { id }', ADMIN],
  createProducts: ['(inputs: []) { id }', ADMIN],
  updateProduct: ['(id: $product, input: {}) { id }', ADMIN],
  updateProducts: ['(changes: []) { id }', ADMIN],
  addVariant: ['(productId: $unreviewed, input: { name: "S" }) { id }', ADMIN],
  updateVariant: ['(id: $variant, input: {}) { id }', ADMIN],
  deleteVariant: ['(id: $variant) { id }', ADMIN],
  adjustStock: ['(changes: { sku: $sku, by: 1 }) { id }', ADMIN],
  deleteProduct: ['(id: $product) { id }', ADMIN],
  deleteProducts: ['(ids: [$product])', ADMIN],
  exportProducts: ['{ rowCount }', ADMIN],
  exportOrders: ['{ rowCount }', ADMIN],
  importProducts: ['(csv: "name,price") { created }', ADMIN],
  signUp: [() => `(input: ${newUser()}) { token }`, ANYONE],
  logIn: [`(email: $email, password: "${PASSWORD}") { token }`, ANYONE],
  logOut: ['', CUSTOMERS],
  updateMe: ['(input: {}) { id }', CUSTOMERS],
  changePassword: [`(currentPassword: "${PASSWORD}", newPassword: "${PASSWORD}2") { token }`, CUSTOMERS],
  createPasswordReset: ['(userId: $user) { token }', ADMIN],
  requestPasswordReset: ['(email: $email)', [F, F, F, F, F]],
  resetPassword: [`(token: $reset, newPassword: "${PASSWORD}2") { token }`, ANYONE],
  createApiKey: ['(name: "x", access: ADMIN) { id }', ADMIN],
  revokeApiKey: ['(id: $key) { id }', ADMIN],
  undo: ['(changeSetId: $changeSet) { undone }', ADMIN],
  createWebhook: ['(input: { url: $receiver }) { id }', ADMIN],
  updateWebhook: ['(id: $webhook, input: {}) { id }', ADMIN],
  rotateWebhookSecret: ['(id: $webhook) { id }', ADMIN],
  retryWebhook: ['(id: $webhook) { id }', ADMIN],
  deleteWebhook: ['(id: $webhook) { id }', ADMIN],
  addToCart: ['(userId: $user, productId: $product) { total }', OWNER_OR_ADMIN],
  setCartQuantity: ['(userId: $user, productId: $product, quantity: 2) { total }', OWNER_OR_ADMIN],
  checkOut: [`(input: { userId: $user, ${address} }) { id }`, OWNER_OR_ADMIN],
  createOrder: [
    `(input: { userId: $user, items: [{ productId: $product, quantity: 1 }], ${address} }) { id }`,
    OWNER_OR_ADMIN,
  ],
  setOrderStatus: ['(id: $order, status: CANCELLED) { id }', [U, Y, N, F, Y]],
  createReview: ['(input: { productId: $unreviewed, text: "x" }) { id }', CUSTOMERS],
  updateReview: ['(id: $review, input: {}) { id }', [U, Y, F, F, F]],
  deleteReview: ['(id: $review) { id }', OWNER_OR_ADMIN],
};

const FIELDS = {
  'Product.costPrice': ['{ product(id: $product) { costPrice } }', STAFF],
  'Product.margin': ['{ product(id: $product) { margin } }', STAFF],
};

const ROUTES = {
  'GET /': ['/', ANYONE],
  'GET /playground/main.js': ['/playground/main.js', ANYONE],
  'GET /admin': ['/admin', ANYONE],
  'GET /health': ['/health', ANYONE],
  'GET /ready': ['/ready', ANYONE],
  'GET /metrics': ['/metrics', ADMIN],
  'GET /exports': ['/exports/users.csv', ADMIN],
  'POST /imports/users': ['/imports/users', ADMIN, 'email,name,age'],
  'POST /imports/products': ['/imports/products', ADMIN, 'name,price'],
};

test('the tables have every operation and every guarded field', () => {
  const names = (type) => Object.keys(type.getFields()).sort();
  const roots = [schema.getQueryType(), schema.getMutationType()];
  expect([Object.keys(QUERIES).sort(), Object.keys(MUTATIONS).sort()]).toEqual(roots.map(names));
  // These need a socket, so tests/http/subscriptions/refusals.test.ts tries them.
  const subscriptions = schema.getSubscriptionType();
  expect(names(subscriptions)).toEqual(['changes']);
  const guarded = Object.values(schema.getTypeMap())
    .filter((type) => type.getFields && ![...roots, subscriptions].includes(type))
    .flatMap((type) =>
      Object.values(type.getFields()).flatMap(({ name, extensions }) =>
        extensions.audience ? `${type.name}.${name}` : [],
      ),
    );
  expect(Object.keys(FIELDS)).toEqual(guarded.sort());
});

test.each(CALLERS)('%s may do what the tables say, and no more', async (who) => {
  const column = CALLERS.indexOf(who);
  const app = await startApp({ signUp: true });
  const [reader, receiver] = [await app.addKey('READER'), await startReceiver()];
  await app.get(op.ExportUsersDocument);

  // Fresh for each mutation, because some end or delete what they are given.
  async function scene() {
    const customer = await app.addCustomer();
    const { id: productId, sku } = await app.addProduct({
      sku: customer.user.id,
      slug: customer.user.id,
      costPrice: 1,
      stockCount: 9,
    });
    await customer.get(op.AddToCartDocument, { productId });
    const unreviewed = await app.addProduct({ variants: [{ name: 'M' }] });
    const [changeSet] = (await app.get('{ changeSets(last: 1) { nodes { id } } }')).nodes;
    const values = {
      changeSet: changeSet.id,
      receiver: receiver.url,
      webhook: (
        await app.get(`mutation { createWebhook(input: { url: "${receiver.url}", kinds: REVIEW }) { id } }`)
      ).id,
      user: customer.user.id,
      email: customer.user.email,
      product: productId,
      sku,
      slug: sku,
      unreviewed: unreviewed.id,
      variant: unreviewed.variants[0].id,
      order: (
        await customer.get(op.CreateOrderDocument, {
          input: { items: [{ productId, quantity: 1 }], shippingAddress: ADDRESS },
        })
      ).id,
      review: (await customer.get(op.CreateReviewDocument, { input: { productId, text: 'Fine' } })).id,
      reset: (await app.get(`mutation { createPasswordReset(userId: "${customer.user.id}") { token } }`))
        .token,
      key: (await app.addKey('READER')).keyId,
    };
    const caller = await [
      () => app.anonymous,
      () => customer,
      () => app.addCustomer(),
      () => reader,
      () => app.addKey('ADMIN'),
    ][column]();
    return { caller, fill: (text) => text.replace(/\$(\w+)/g, (_, name) => `"${values[name]}"`) };
  }

  const operations = (kind, table) =>
    Object.entries(table).map(([name, [rest, row]]) => [
      name,
      [`${kind} { ${name} ${rest.call?.() ?? rest} }`, row],
    ]);
  const [actual, expected, shared] = [{}, {}, await scene()];
  for (const [name, [query, row]] of [
    ...operations('query', QUERIES),
    ...operations('mutation', MUTATIONS),
    ...Object.entries(FIELDS),
  ]) {
    const { caller, fill } = query.startsWith('mutation') ? await scene() : shared;
    const { data, errors } = await caller.send(fill(query));
    actual[name] = errors?.[0].extensions.code ?? (Object.values(data)[0] === null ? NULL : Y);
    expected[name] = row[column];
  }
  for (const [name, [path, row, body]] of Object.entries(ROUTES)) {
    const response = await shared.caller.fetch(path, { method: body ? 'POST' : 'GET', body });
    await response.arrayBuffer();
    actual[name] = { 200: Y, 401: U, 403: F }[response.status];
    expected[name] = row[column];
  }
  expect(actual).toEqual(expected);
});

test('a wrong token is never taken for anonymous', async () => {
  const app = await startApp();
  for (const authorization of [
    'Bearer wrong',
    'Bearer stk_key_wrong',
    'Bearer stk_user_wrong',
    'Bearer',
    `Basic ${app.token}`,
  ]) {
    const response = await app.post('{"query":"{ products { totalCount } }"}', { authorization });
    const { errors } = await response.json();
    expect([response.status, errors[0].extensions.code, errors[0].message]).toEqual([
      401,
      'UNAUTHENTICATED',
      expect.stringContaining('logIn'),
    ]);
  }
});

test('the cost price is hidden on every road', async () => {
  const app = await startApp();
  const { id } = await app.addProduct({ price: 900, costPrice: 777.77, stockCount: 1 });
  const customer = await app.addCustomer();
  const answers = [
    await customer.send(
      `mutation { addToCart(productId: "${id}") { items { product { a: costPrice ... on Product { margin } } } } }`,
    ),
    await customer.send(
      `mutation { checkOut(input: { ${address} }) { items { product { costPrice margin } } } }`,
    ),
    await customer.send(
      '{ products(sort: { field: PRICE }) { edges { cursor node { costPrice } } facets { priceRange { min max } } } }',
    ),
    await customer.send('{ products(filter: { minCostPrice: 1 }, sort: { field: MARGIN }) { totalCount } }'),
    // A wrong type must not get as far as the comparison with the stored cost price.
    await customer.send(op.UpdateProductDocument, { id, input: { price: 1, name: 5 } }),
  ];
  expect(answers.map(({ errors }) => errors[0].extensions.code)).toEqual([F, F, F, 'BAD_USER_INPUT', F]);
  expect(JSON.stringify(answers)).not.toMatch(/777\.?77|122\.?23/);
  expect((await customer.get(op.ListProductsDocument, { filter: { search: '777' } })).totalCount).toBe(0);
});

test('nothing that the public can read leads to a user', () => {
  const reached = new Set();
  const visit = (wrapped) => {
    if (wrapped.ofType) return visit(wrapped.ofType);
    if (reached.has(wrapped.name)) return;
    reached.add(wrapped.name);
    for (const field of Object.values(wrapped.getFields?.() ?? {})) visit(field.type);
  };
  for (const field of Object.values(schema.getQueryType().getFields()))
    if (field.extensions.audience === 'anyone') visit(field.type);
  expect(['Review', 'User', 'Order', 'Address'].filter((name) => reached.has(name))).toEqual(['Review']);
  expect(Object.keys(schema.getType('Review').getFields()).sort()).toEqual([
    'authorName',
    'createdAt',
    'id',
    'productId',
    'rating',
    'text',
    'updatedAt',
    'version',
  ]);
});
