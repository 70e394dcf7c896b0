import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { ADDRESS, refusalIn, UNKNOWN_ID } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';

const line = (product, quantity = 1, variant = undefined) => ({
  productId: product.id,
  variantId: variant?.id,
  quantity,
});
const ordering = (items, rest) => [
  op.CreateOrderDocument,
  { input: { items, shippingAddress: ADDRESS, ...rest } },
];
const checkingOut = [op.CheckOutDocument, { input: { shippingAddress: ADDRESS } }];
const stockOf = async (app, { id }) => (await app.get(op.GetProductDocument, { id })).stockCount;

async function shop() {
  const app = await startApp();
  const shirt = await app.addProduct({
    name: 'Shirt',
    sku: 'SH',
    price: 20,
    variants: [
      { name: 'S', stockCount: 2 },
      { name: 'L', sku: 'SH-L', price: 25, stockCount: 3 },
    ],
  });
  return {
    app,
    customer: await app.addCustomer(),
    mug: await app.addProduct({ name: 'Mug', price: 5, stockCount: 1 }),
    shirt,
  };
}

test('the server prices an order and takes its stock, and the order outlives its user and products', async () => {
  const { app, customer, mug, shirt } = await shop();
  const large = shirt.variants[1];
  const order = await customer.get(
    ...ordering([line(shirt, 2, large), line(mug)], { expectedTotal: '55.00' }),
  );
  expect(order).toEqual({
    id: expect.any(String),
    version: 1,
    userId: customer.user.id,
    userName: 'Test User',
    status: 'PENDING',
    total: 55,
    items: [
      {
        productId: shirt.id,
        variantId: large.id,
        name: 'Shirt',
        variantName: 'L',
        sku: 'SH-L',
        unitPrice: 25,
        quantity: 2,
        total: 50,
      },
      {
        productId: mug.id,
        variantId: null,
        name: 'Mug',
        variantName: null,
        sku: null,
        unitPrice: 5,
        quantity: 1,
        total: 5,
      },
    ],
  });
  expect(await app.get(op.GetProductDocument, { id: shirt.id })).toMatchObject({
    version: 2,
    stockCount: 3,
    variants: [{ stockCount: 2 }, { stockCount: 1 }],
  });

  await app.get(op.UpdateProductDocument, {
    id: shirt.id,
    input: { name: 'Blouse', variants: [{ name: 'New' }] },
  });
  await app.get(op.DeleteProductDocument, { id: mug.id });
  await app.get(op.DeleteUserDocument, { id: customer.user.id });
  expect(await app.get(op.GetOrderDocument, { id: order.id })).toEqual(order);
  expect(await app.all('orders', 'user { id } items { product { name } }')).toEqual([
    { user: null, items: [{ product: { name: 'Blouse' } }, { product: null }] },
  ]);
  await app.get(op.SetOrderStatusDocument, { id: order.id, status: 'CANCELLED' });
  expect(await stockOf(app, shirt)).toBe(0);
});

test('totals are exact, from cents to the largest order', async () => {
  const { app, customer } = await shop();
  const [dime, double, dear] = await Promise.all(
    [0.1, 0.2, 999_999.99].map((price) => app.addProduct({ price, stockCount: 1e6 })),
  );
  expect((await customer.get(...ordering([line(dime, 3), line(double)]))).total).toBe(0.5);
  expect((await customer.get(...ordering([...Array(99).fill(line(dear, 10_000)), line(dear)]))).total).toBe(
    990_000_990_099.99,
  );
});

test('every line that cannot be filled is reported at once, and no stock is taken', async () => {
  const { app, customer, mug, shirt } = await shop();
  const hidden = await app.addProduct({ isAvailable: false, stockCount: 5 });
  const unknown = { id: UNKNOWN_ID };
  expect(
    await customer.refusal(
      ...ordering([
        line(mug),
        line(mug),
        line(unknown),
        line(hidden),
        line(shirt),
        line(shirt, 1, unknown),
        line(shirt, 3, shirt.variants[0]),
      ]),
    ),
  ).toEqual([
    'CONFLICT',
    'input.items.1.quantity insufficient_stock',
    'input.items.2.productId not_found',
    'input.items.3.productId value_error',
    'input.items.4.variantId missing',
    'input.items.5.variantId not_found',
    'input.items.6.quantity insufficient_stock',
  ]);
  expect(await customer.refusal(...ordering([line(unknown)]))).toEqual([
    'NOT_FOUND',
    'input.items.0.productId not_found',
  ]);
  expect(await customer.refusal(...ordering([line(mug, 987654321)]))).toEqual([
    'BAD_USER_INPUT',
    'input.items.0.quantity less_than_equal',
  ]);
  expect(await customer.refusal(...ordering([]))).toEqual(['BAD_USER_INPUT', 'input.items too_short']);
  expect(await customer.refusal(...ordering([line(mug)], { expectedTotal: 4.99 }))).toEqual([
    'CONFLICT',
    'input.expectedTotal value_error',
  ]);
  expect(await app.refusal(...ordering([line(mug)]))).toEqual(['BAD_USER_INPUT', 'input.userId missing']);
  expect(await app.refusal(...ordering([line(mug)], { userId: UNKNOWN_ID }))).toEqual([
    'NOT_FOUND',
    'input.userId not_found',
  ]);
  expect([await stockOf(app, mug), await app.count('orders')]).toEqual([1, 0]);
});

test('two orders at once for the last unit give one order', async () => {
  const { app, customer, mug } = await shop();
  const answers = await Promise.all([1, 2].map(() => customer.send(...ordering([line(mug)]))));
  expect(answers.filter(({ errors }) => errors).map(refusalIn)).toEqual([
    ['CONFLICT', 'input.items.0.quantity insufficient_stock'],
  ]);
  expect([await stockOf(app, mug), await app.count('orders')]).toEqual([0, 1]);
});

test('status moves only by the allowed steps', async () => {
  const { app, customer } = await shop();
  const product = await app.addProduct({ stockCount: 100 });
  const paths = {
    PENDING: [],
    PAID: ['PAID'],
    SHIPPED: ['PAID', 'SHIPPED'],
    DELIVERED: ['PAID', 'SHIPPED', 'DELIVERED'],
    CANCELLED: ['CANCELLED'],
  };
  const allowed = [];
  for (const [from, path] of Object.entries(paths)) {
    for (const to of Object.keys(paths)) {
      const { id } = await customer.get(...ordering([line(product)]));
      for (const status of path) await app.get(op.SetOrderStatusDocument, { id, status });
      const answer = await app.send(op.SetOrderStatusDocument, { id, status: to });
      if (answer.errors) expect(refusalIn(answer)).toEqual(['CONFLICT', 'status value_error']);
      else allowed.push(`${from} ${to}`);
    }
  }
  expect(allowed).toEqual([
    'PENDING PAID',
    'PENDING CANCELLED',
    'PAID SHIPPED',
    'PAID CANCELLED',
    'SHIPPED DELIVERED',
  ]);
});

test('cancelling twice at once returns the stock once, and customers cancel only pending orders', async () => {
  const { app, customer, shirt } = await shop();
  const place = () => customer.get(...ordering([line(shirt, 2, shirt.variants[0])]));
  const { id } = await place();
  expect(await customer.refusal(op.SetOrderStatusDocument, { id, status: 'PAID' })).toEqual(['FORBIDDEN']);
  const answers = await Promise.all(
    [customer, app].map((client) => client.send(op.SetOrderStatusDocument, { id, status: 'CANCELLED' })),
  );
  expect([answers.filter(({ errors }) => errors).map(refusalIn), await stockOf(app, shirt)]).toEqual([
    [['CONFLICT', 'status value_error']],
    5,
  ]);
  const paid = await app.get(op.SetOrderStatusDocument, { id: (await place()).id, status: 'PAID' });
  expect(await customer.refusal(op.SetOrderStatusDocument, { id: paid.id, status: 'CANCELLED' })).toEqual([
    'FORBIDDEN',
  ]);
});

test('orders are filtered and paged, and customers see only their own', async () => {
  const { app, customer } = await shop();
  const [other, product] = [await app.addCustomer(), await app.addProduct({ stockCount: 9 })];
  const ids = [];
  for (const buyer of [customer, other, customer, customer])
    ids.push((await buyer.get(...ordering([line(product)]))).id);
  await app.get(op.SetOrderStatusDocument, { id: ids[2], status: 'PAID' });
  const listed = async (client, filter) =>
    (await client.get(`{ orders(filter: { ${filter} }) { nodes { id } } }`)).nodes.map(({ id }) =>
      ids.indexOf(id),
    );
  expect([
    await listed(app, ''),
    await listed(app, 'status: PAID'),
    await listed(app, `userId: "${other.user.id}"`),
    await listed(app, 'createdBefore: "2001-01-01T00:00:00Z"'),
  ]).toEqual([[0, 1, 2, 3], [2], [1], []]);
  expect([await listed(customer, ''), await listed(customer, `userId: "${other.user.id}"`)]).toEqual([
    [0, 2, 3],
    [],
  ]);

  const pages = async (args) =>
    (
      await app.all(
        'users',
        `orders(${args}) { totalCount nodes { id } pageInfo { startCursor hasPreviousPage } }`,
      )
    ).map(({ orders }) => orders);
  const [mine, theirs] = await pages('last: 2');
  expect([mine, theirs]).toMatchObject([
    { totalCount: 3, nodes: [{ id: ids[2] }, { id: ids[3] }], pageInfo: { hasPreviousPage: true } },
    { totalCount: 1, nodes: [{ id: ids[1] }], pageInfo: { hasPreviousPage: false } },
  ]);
  expect((await pages(`last: 2, before: "${mine.pageInfo.startCursor}"`))[0].nodes).toEqual([{ id: ids[0] }]);
});

test('a cart adds up, is set and emptied, and checks out once or not at all', async () => {
  const { app, customer, mug, shirt } = await shop();
  const small = shirt.variants[0];
  expect(await customer.refusal(...checkingOut)).toEqual(['BAD_USER_INPUT', 'cart.items too_short']);
  expect(await customer.refusal(op.AddToCartDocument, line(shirt))).toEqual([
    'BAD_USER_INPUT',
    'variantId missing',
  ]);
  await Promise.all([1, 2, 3].map(() => customer.get(op.AddToCartDocument, { productId: mug.id })));
  expect(await customer.refusal(op.AddToCartDocument, line(mug, 9998))).toEqual([
    'BAD_USER_INPUT',
    'quantity less_than_equal',
  ]);
  const cart = await customer.get(op.AddToCartDocument, line(shirt, 2, small));
  expect(cart).toEqual({
    total: 55,
    items: [
      { productId: mug.id, variantId: null, quantity: 3, unitPrice: 5 },
      { ...line(shirt, 2, small), unitPrice: 20 },
    ],
  });

  expect(await customer.refusal(...checkingOut)).toEqual([
    'CONFLICT',
    'cart.items.0.quantity insufficient_stock',
  ]);
  expect([await customer.get(op.GetCartDocument), await stockOf(app, shirt)]).toEqual([cart, 5]);
  expect((await customer.get(op.SetCartQuantityDocument, line(mug, 0))).total).toBe(40);
  await customer.get(op.SetCartQuantityDocument, line(shirt, 1, small));
  const answers = await Promise.all([1, 2].map(() => customer.send(...checkingOut)));
  expect(answers.flatMap(({ data }) => data?.checkOut.total ?? [])).toEqual([20]);
  expect([await customer.get(op.GetCartDocument), await stockOf(app, shirt)]).toEqual([
    { total: 0, items: [] },
    4,
  ]);
});

test('a cart line whose variant is gone blocks the checkout until it is removed', async () => {
  const { app, customer, shirt } = await shop();
  await customer.get(op.AddToCartDocument, line(shirt, 1, shirt.variants[0]));
  await app.get(op.UpdateProductDocument, { id: shirt.id, input: { variants: [{ name: 'Other' }] } });
  expect(await customer.refusal(...checkingOut)).toEqual(['NOT_FOUND', 'cart.items.0.variantId not_found']);
  expect((await customer.get(op.SetCartQuantityDocument, line(shirt, 0, shirt.variants[0]))).items).toEqual(
    [],
  );
});
