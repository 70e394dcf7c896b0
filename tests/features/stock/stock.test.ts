import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { ADDRESS, UNKNOWN_ID } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { addShirt, ADJUST, ledgerOf, order } from '../../support/stock.js';

const itemNames = async (app, args) =>
  (await app.get(`{ stockItems(${args}) { nodes { name } } }`)).nodes.map(({ name }) => name);

test('stock is adjusted by SKU, barcode or id, in order, with a movement for each change', async () => {
  const app = await startApp();
  const shirt = await addShirt(app);
  const mug = await app.addProduct({ sku: 'MUG', stockCount: 3 });
  const changes = [
    { sku: 'shirt-s', by: 20 },
    { barcode: '4006381333931', by: -25, expectedCount: 25 },
    { variantId: shirt.variants[1].id, to: 28 },
    { productId: shirt.id, variantId: shirt.variants[1].id, by: 1 },
    { productId: mug.id, to: 3 },
  ];
  const movement = (sku, change, stockCount) => ({
    sku,
    change,
    stockCount,
    cause: 'ADJUSTMENT',
    note: 'Delivery 7',
  });
  expect(await app.get(ADJUST, { changes, note: 'Delivery 7' })).toEqual([
    movement('SHIRT-S', 20, 25),
    movement('SHIRT-S', -25, 0),
    movement('SHIRT-L', -2, 28),
    movement('SHIRT-L', 1, 29),
    movement('MUG', 0, 3),
  ]);
  expect(await app.all('products', 'version stockCount variants { stockCount }')).toEqual([
    { version: 2, stockCount: 29, variants: [{ stockCount: 0 }, { stockCount: 29 }] },
    { version: 1, stockCount: 3, variants: [] },
  ]);
});

test('a refused adjustment has every problem at its field, and moves nothing', async () => {
  const app = await startApp();
  const shirt = await addShirt(app);
  const cap = await app.addProduct({ sku: 'SHIRT-L', barcode: '4006381333931' });
  const before = await ledgerOf(app);
  const refusal = (...changes) => app.refusal(ADJUST, { changes });
  expect(
    await refusal(
      { sku: 'SHIRT-S', by: -3 },
      { sku: 'SHIRT-S', by: -3 },
      { sku: 'SHIRT-S', to: 1, expectedCount: 5 },
      { sku: 'SHIRT-L', by: 1 },
      { barcode: '4006381333931', by: 1 },
      { sku: 'SHIRT', by: 1 },
    ),
  ).toEqual([
    'CONFLICT',
    'changes.1.by insufficient_stock',
    'changes.2.expectedCount version_mismatch',
    'changes.3.sku ambiguous',
    'changes.4.barcode ambiguous',
    'changes.5.sku ambiguous',
  ]);
  expect(
    await refusal(
      { sku: 'NONE', by: 1 },
      { sku: '', by: 1 },
      { productId: UNKNOWN_ID, by: 1 },
      { variantId: cap.id, by: 1 },
      { productId: cap.id, variantId: shirt.variants[0].id, by: 1 },
    ),
  ).toEqual([
    'NOT_FOUND',
    'changes.0.sku not_found',
    'changes.1.sku not_found',
    'changes.2.productId not_found',
    'changes.3.variantId not_found',
    'changes.4.variantId not_found',
  ]);
  expect(
    await refusal(
      {},
      { sku: 'SHIRT-S', productId: cap.id, by: 1, to: 1 },
      { productId: shirt.id, by: 1 },
      { sku: 'SHIRT-S', by: 2 ** 31 - 30 },
    ),
  ).toEqual([
    'BAD_USER_INPUT',
    'changes.0.sku missing',
    'changes.0.by missing',
    'changes.1.productId value_error',
    'changes.1.to value_error',
    'changes.2.variantId missing',
    'changes.3.by less_than_equal',
  ]);
  expect(await refusal({ sku: 'SHIRT-S', to: -1 }, { by: 1 })).toEqual([
    'BAD_USER_INPUT',
    'changes.0.to greater_than_equal',
    'changes.1.sku missing',
  ]);
  expect(await ledgerOf(app)).toEqual(before);
});

test('every road leaves a movement that names its cause, order and actor', async () => {
  const app = await startApp();
  const [key, customer] = [await app.addKey('ADMIN'), await app.addCustomer({ name: 'Buyer' })];
  const { id: productId } = await app.addProduct({ sku: 'MUG', stockCount: 10 });
  const orderId = (await order(customer, undefined, { productId, quantity: 4 })).data.createOrder.id;
  await key.get(op.UpdateProductDocument, { id: productId, input: { stockCount: 8 } });
  await app.get(op.SetOrderStatusDocument, { id: orderId, status: 'CANCELLED' });
  await app.upload('products', 'sku,qty\nMUG,20');
  await key.get(`mutation { deleteProducts(ids: "${productId}") }`);

  const admin = { kind: 'ADMIN_KEY', id: null, name: 'Admin key' };
  const script = { kind: 'API_KEY', id: key.keyId, name: 'test' };
  const buyer = { kind: 'CUSTOMER', id: customer.user.id, name: 'Buyer' };
  const ledger = async () =>
    (await app.all('stockMovements', 'cause change stockCount orderId actor { kind id name }')).map(
      Object.values,
    );
  expect(await ledger()).toEqual([
    ['OPENING', 10, 10, null, admin],
    ['ORDER', -4, 6, orderId, buyer],
    ['UPDATE', 2, 8, null, script],
    ['CANCELLATION', 4, 12, orderId, admin],
    ['IMPORT', 8, 20, null, admin],
    ['UPDATE', -20, 0, null, script],
  ]);
  await app.get(`mutation { deleteUsers(ids: "${customer.user.id}") }`);
  expect((await ledger())[1][4]).toEqual({ ...buyer, name: 'Deleted customer' });
});

test('units that a cancellation cannot return are named on the order and in the ledger', async () => {
  const app = await startApp();
  const { id: userId } = await app.addUser();
  const { id: productId, variants } = await addShirt(app);
  const { id } = (
    await order(app, userId, ...variants.map(({ id }) => ({ productId, variantId: id, quantity: 2 })))
  ).data.createOrder;
  await app.get(`mutation { deleteVariant(id: "${variants[0].id}") { id } }`);
  expect(
    await app.get(
      `mutation { setOrderStatus(id: "${id}", status: CANCELLED) { items { unreturnedQuantity } } }`,
    ),
  ).toEqual({
    items: [{ unreturnedQuantity: 2 }, { unreturnedQuantity: 0 }],
  });
  expect(
    (await app.get('{ stockMovements(last: 2) { nodes { sku change stockCount note } } }')).nodes,
  ).toEqual([
    { sku: 'SHIRT-S', change: 0, stockCount: 0, note: '2 of 2 could not return: the item is gone' },
    { sku: 'SHIRT-L', change: 2, stockCount: 30, note: null },
  ]);
});

test('movements are filtered by item and by time', async () => {
  const app = await startApp();
  const shirt = await addShirt(app);
  await app.addProduct({ sku: 'MUG' });
  const [{ createdAt }] = await app.all('stockMovements', 'createdAt');
  const skus = async (filter) =>
    (await app.get(`{ stockMovements(filter: { ${filter} }) { nodes { sku } } }`)).nodes.map(
      ({ sku }) => sku,
    );
  expect([
    await skus(`productId: "${shirt.id}"`),
    await skus(`variantId: "${shirt.variants[1].id}"`),
    await skus(`createdAfter: "${createdAt}"`),
    await skus(`createdBefore: "${new Date(Date.parse(createdAt) - 1).toISOString()}"`),
  ]).toEqual([['SHIRT-S', 'SHIRT-L'], ['SHIRT-L'], ['SHIRT-S', 'SHIRT-L', 'MUG'], []]);
});

test('stock items are the variants and the products without any, filtered, sorted and paged', async () => {
  const app = await startApp();
  await addShirt(app);
  await app.addProduct({ name: 'Mug', sku: 'MUG', price: 4, stockCount: 7 });
  const fields = 'name sku barcode price stockCount product { name } variant { name ownPrice }';
  expect(await app.anonymous.all('stockItems', fields)).toEqual([
    {
      name: 'Shirt (S)',
      sku: 'SHIRT-S',
      barcode: '4006381333931',
      price: 10,
      stockCount: 5,
      product: { name: 'Shirt' },
      variant: { name: 'S', ownPrice: null },
    },
    {
      name: 'Shirt (L)',
      sku: 'SHIRT-L',
      barcode: null,
      price: 12,
      stockCount: 30,
      product: { name: 'Shirt' },
      variant: { name: 'L', ownPrice: 12 },
    },
    {
      name: 'Mug',
      sku: 'MUG',
      barcode: null,
      price: 4,
      stockCount: 7,
      product: { name: 'Mug' },
      variant: null,
    },
  ]);
  expect(await itemNames(app, 'filter: { maxStock: 7, minPrice: 5 }')).toEqual(['Shirt (S)']);
  const sort = 'sort: { field: STOCK_COUNT, direction: DESC }';
  const { totalCount, pageInfo } = await app.get(
    `{ stockItems(${sort}, first: 1) { totalCount pageInfo { endCursor } } }`,
  );
  expect([totalCount, await itemNames(app, `${sort}, after: "${pageInfo.endCursor}"`)]).toEqual([
    3,
    ['Mug', 'Shirt (S)'],
  ]);
});

test('what counts as low follows the setting', async () => {
  const app = await startApp({ lowStock: 35 });
  await addShirt(app);
  await app.addProduct({ stockCount: 36 });
  expect(
    (
      await app.get(
        '{ products(filter: { stockStatus: LOW_STOCK }) { nodes { stockStatus variants { stockStatus } } } }',
      )
    ).nodes,
  ).toEqual([{ stockStatus: 'LOW_STOCK', variants: Array(2).fill({ stockStatus: 'LOW_STOCK' }) }]);
});

test('a cart line that cannot be ordered says why, and one whose variant is gone is not in the total', async () => {
  const app = await startApp();
  const customer = await app.addCustomer();
  const variants = [...'ABCD'].map((name) => ({ name, stockCount: 2 }));
  const product = await app.addProduct({ variants });
  const [, short, withdrawn, gone] = product.variants.map(({ id }) => id);
  for (const { id } of product.variants)
    await customer.get(op.AddToCartDocument, { productId: product.id, variantId: id, quantity: 2 });
  await app.get(ADJUST, { changes: { variantId: short, to: 1 } });
  await app.get(
    `mutation { updateVariant(id: "${withdrawn}", input: { isAvailable: false }) { id } deleteVariant(id: "${gone}") { id } }`,
  );

  const line = (total, index, field, type) => ({
    total,
    problem: { loc: ['cart', 'items', index, field], type },
  });
  expect(await customer.get('{ cart { id total items { total problem { loc type } } } }')).toEqual({
    id: `cart:${customer.user.id}`,
    total: 60,
    items: [
      { total: 20, problem: null },
      line(20, 1, 'quantity', 'insufficient_stock'),
      line(20, 2, 'variantId', 'value_error'),
      line(0, 3, 'variantId', 'not_found'),
    ],
  });
  expect(
    await customer.refusal(
      'mutation ($to: AddressInput!) { checkOut(input: { shippingAddress: $to }) { id } }',
      { to: ADDRESS },
    ),
  ).toEqual([
    'CONFLICT',
    'cart.items.1.quantity insufficient_stock',
    'cart.items.2.variantId value_error',
    'cart.items.3.variantId not_found',
  ]);
});
