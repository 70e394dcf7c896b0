import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { ADDRESS } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { newPlace } from '../../support/place.js';
import { placeOf } from '../../support/released.js';
import { order } from '../../support/stock.js';

const numbersOf = async (app, args = 'first: 100') =>
  (await app.get(`{ orders(${args}) { nodes { number } } }`)).nodes.map(({ number }) => number);

test('stored orders are numbered from 1001, and new ones go on from there', async () => {
  const app = await startApp({}, await placeOf('001-initial'));
  const { id: productId } = await app.addProduct({ stockCount: 1 });
  await order(app, (await app.addUser()).id, { productId, quantity: 1 });
  expect(await numbersOf(app)).toEqual([1001, 1002, 1003, 1004]);
});

test('orders placed at once on two instances each get a number of their own, and refused ones take none', async () => {
  const place = await newPlace();
  const apps = [await startApp({}, place), await startApp({}, place)];
  const { id: userId } = await apps[0].addUser();
  const products = await Promise.all([1, 2, 3].map(() => apps[0].addProduct({ stockCount: 8 })));
  await Promise.all(
    Array.from({ length: 30 }, (_, index) =>
      order(apps[index % 2], userId, { productId: products[index % 3].id, quantity: 1 }),
    ),
  );
  expect(await numbersOf(apps[0], 'first: 100, sort: { field: NUMBER }')).toEqual(
    Array.from({ length: 24 }, (_, index) => 1001 + index),
  );
});

test('orders keep a note, and are sorted and found by number and by customer', async () => {
  const app = await startApp();
  const [cafe, other] = [await app.addCustomer({ name: 'Café Noir' }), await app.addCustomer()];
  const { id: productId } = await app.addProduct({ stockCount: 9 });
  await order(cafe, undefined, { productId, quantity: 2 });
  await order(other, undefined, { productId, quantity: 3 });
  await cafe.get(op.AddToCartDocument, { productId });
  await cafe.get(
    'mutation ($to: AddressInput!) { checkOut(input: { shippingAddress: $to, note: " Back door " }) { id } }',
    { to: ADDRESS },
  );

  expect(await cafe.get('{ orderByNumber(number: 1003) { note total } }')).toEqual({
    note: 'Back door',
    total: 10,
  });
  expect([
    await numbersOf(app, 'sort: { field: TOTAL, direction: DESC }'),
    await numbersOf(app, 'filter: { search: "#1002" }'),
    await numbersOf(app, 'filter: { search: "noir cafe" }'),
    await numbersOf(app, `filter: { search: "${other.user.email}" }`),
    await numbersOf(other, 'filter: { search: "1001" }'),
  ]).toEqual([[1002, 1001, 1003], [1002], [1001, 1003], [1002], []]);
});
