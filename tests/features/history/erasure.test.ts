import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { PASSWORD } from '../../support/client.js';
import { runSql } from '../../support/place.js';
import { placeOf } from '../../support/released.js';
import { editUser, lastSetId, undo } from './history.js';

const PERSONAL = /zebedee|quillon|marlpit|5550199/i;
const address = (street) => ({
  street,
  city: 'Marlpit',
  postalCode: 'M1',
  country: 'GB',
  name: 'Zebedee Quillon',
});

async function tablesHolding({ place }, pattern) {
  const tables = await runSql(
    place,
    place.databaseUrl
      ? 'select tablename as name from pg_tables where schemaname = current_schema()'
      : "select name from sqlite_schema where type = 'table'",
  );
  const holding = [];
  for (const { name } of tables) {
    const rows = await runSql(place, `select * from ${name}`);
    if (pattern.test(rows.flatMap(Object.values).join())) holding.push(name);
  }
  return holding.sort();
}

test.each([
  ['deleteUser', (app, id) => app.get(`mutation { deleteUser(id: "${id}") { id } }`)],
  ['deleteUsers', (app, id) => app.get(`mutation { deleteUsers(ids: ["${id}"]) }`)],
])('after %s, no table but their orders holds their name or address', async (_, remove) => {
  const app = await startApp();
  const products = [await app.addProduct({ stockCount: 5 }), await app.addProduct(), await app.addProduct()];
  const email = 'zebedee@example.com';
  const customer = await app.addCustomer({
    email,
    name: 'Zebedee Q',
    addresses: [address('1 Marlpit Lane')],
  });
  const { id } = customer.user;
  await app.anonymous.send(`mutation { logIn(email: "${email}", password: "Not ${PASSWORD}") { token } }`);
  await customer.get(
    'mutation { updateMe(input: { name: "Z Quillon" }) { name } }',
    {},
    { 'idempotency-key': 'k' },
  );
  await undo(app, await editUser(app, { id }, { addresses: [address('2 Marlpit Road')], phone: '5550199' }));
  await app.get(`mutation { createPasswordReset(userId: "${id}") { token } }`);
  await app.upload('users', `email,name\n${email},Zebedee Quillon`);
  await customer.get('mutation ($input: CreateOrderInput!) { createOrder(input: $input) { id } }', {
    input: { shippingAddress: address('3 Marlpit Way'), items: [{ productId: products[0].id, quantity: 1 }] },
  });
  await customer.get(`mutation { addToCart(productId: "${products[0].id}") { total } }`);

  // One review stays to the end, one is deleted by its author, and one goes with its product.
  const reviews = [];
  for (const product of products) {
    const review = await customer.get(
      `mutation { createReview(input: { productId: "${product.id}", text: "Zebedee" }) { id } }`,
    );
    reviews.push(
      await customer.get(`mutation { updateReview(id: "${review.id}", input: { text: "Quillon" }) { id } }`),
    );
  }
  await customer.get(`mutation { deleteReview(id: "${reviews[1].id}") { id } }`);
  await app.get(`mutation { deleteProduct(id: "${products[2].id}") { id } }`);
  expect(await tablesHolding(app, PERSONAL)).toEqual(
    expect.arrayContaining(['changes', 'orders', 'reviews', 'users']),
  );
  const changes = await app.count('changes');

  await remove(app, id);
  expect(await tablesHolding(app, PERSONAL)).toEqual(['orders']);
  const log = await app.all('changes', 'recordName actor { name } fields { from to }');
  expect(log).toHaveLength(changes + 2);
  expect(log.map(({ recordName }) => recordName)).toContain('#1001');
  expect(JSON.stringify(log)).not.toMatch(PERSONAL);
  expect(await undo(app, await lastSetId(app))).toEqual({ refused: ['CONFLICT', `user.${id} cannot_undo`] });
});

test("a search index keeps no piece of a deleted user's names, nor of one deleted before the upgrade", async () => {
  const place = await placeOf('001-initial');
  // Each is one piece of three letters, and starts unlike any other, so an index holds it whole.
  await runSql(place, "update users set search_text = '甲乙丙' where email = 'frozen@example.com'");
  await runSql(place, "update users set search_text = 'frozen' where email = 'frozen@example.com'");
  const app = await startApp({}, place);
  const user = await app.addUser({ name: 'αβγ' });
  await editUser(app, user, { name: 'жюх' });
  await app.get(`mutation { deleteUser(id: "${user.id}") { id } }`);
  expect([await tablesHolding(app, /乙丙/), await tablesHolding(app, /βγ|юх/)]).toEqual([[], []]);
});
