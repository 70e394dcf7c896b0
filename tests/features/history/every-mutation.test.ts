import { expect, test } from 'vitest';
import { freePort } from '../../../scripts/postgres-cluster.js';
import { startApp } from '../../support/app.js';
import { ADDRESS, PASSWORD, someProduct, someUser } from '../../support/client.js';
import { literal } from '../../support/literal.js';
import { runSql } from '../../support/place.js';
import { startReceiver } from '../webhooks/receiver.js';
import { changePage, lastSetId } from './history.js';

const TABLES = { USER: 'users', PRODUCT: 'products', ORDER: 'orders', REVIEW: 'reviews' };
const PARTS = { variants: 'product_id', product_tags: 'product_id', order_items: 'order_id' };

/** Every record as it is stored, with the rows that hang on it. */
async function snapshot({ place }) {
  const records = new Map();
  for (const [kind, table] of Object.entries(TABLES))
    for (const row of await runSql(place, `select * from ${table}`))
      records.set(row.id, { kind, version: row.version, rows: [JSON.stringify(row)] });
  for (const [table, owner] of Object.entries(PARTS))
    for (const row of await runSql(place, `select * from ${table}`))
      records.get(row[owner]).rows.push(JSON.stringify(row));
  return records;
}

function differences(before, after) {
  const contents = (record) => record.rows.toSorted().join();
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((id) => {
    const [old, now] = [before.get(id), after.get(id)];
    if (old && now && contents(old) === contents(now)) return [];
    const action = !old ? 'CREATED' : now ? 'UPDATED' : 'DELETED';
    return `${(now ?? old).kind} ${id} ${action} ${now?.version ?? old.version + 1}`;
  });
}

test('every mutation logs exactly the records that it changes', async () => {
  const app = await startApp({
    signUp: true,
    webhookAllow: ['127.0.0.1/32'],
    smtpUrl: `smtp://127.0.0.1:${await freePort()}`,
    mailFrom: 'shop@example.com',
    resetUrl: 'https://shop.example/reset',
  });
  const { fields } = await app.get('{ __type(name: "Mutation") { fields { name } } }');
  const mutations = fields.map(({ name }) => name);
  const called = new Set();
  let [stored, cursor] = [new Map(), undefined];

  /** Runs a mutation, which must change `count` records and log just those. */
  async function run(client, name, args, count, selection = '{ id }') {
    // A word in capitals is an enum's value.
    const list = literal(args)
      .slice(1, -1)
      .replace(/"([A-Z]{3,})"/g, '$1');
    const result = await client.get(`mutation { ${name}${list && `(${list})`} ${selection} }`);
    const { nodes } = await changePage(app, { after: cursor, first: 100 });
    const now = await snapshot(app);
    const logged = nodes.map(
      ({ kind, recordId, action, version }) => `${kind} ${recordId} ${action} ${version}`,
    );
    expect([name, ...logged.sort()]).toEqual([name, ...differences(stored, now).sort()]);
    expect([name, logged.length, new Set(nodes.map((node) => node.changeSetId)).size]).toEqual([
      name,
      count,
      Math.min(count, 1),
    ]);
    called.add(name);
    [stored, cursor] = [now, nodes.at(-1)?.cursor ?? cursor];
    return result;
  }
  const admin = (...rest) => run(app, ...rest);
  const ANY = '{ __typename }';

  const user = await admin('createUser', { input: someUser() }, 1);
  const users = await admin('createUsers', { inputs: [someUser(), someUser()] }, 2);
  await admin('updateUser', { id: user.id, input: { name: 'Other' } }, 1);
  await admin('updateUsers', { changes: users.map(({ id }) => ({ id, input: { age: 40 } })) }, 2);
  await admin('importUsers', { csv: 'email,name,age\nfile@example.com,File,30' }, 1, ANY);

  const product = await admin('createProduct', { input: someProduct({ stockCount: 9 }) }, 1);
  const products = await admin('createProducts', { inputs: [someProduct(), someProduct()] }, 2);
  const productId = product.id;
  await admin('updateProduct', { id: productId, input: { tags: ['new'] } }, 1);
  await admin('updateProducts', { changes: products.map(({ id }) => ({ id, input: { price: 3 } })) }, 2);
  await admin('undo', { changeSetId: await lastSetId(app), dryRun: true }, 0, ANY);
  await admin('undo', { changeSetId: await lastSetId(app) }, 2, ANY);
  const variant = await admin('addVariant', { productId: products[0].id, input: { name: 'S' } }, 1);
  await admin('updateVariant', { id: variant.id, input: { name: 'M' } }, 1);
  await admin('deleteVariant', variant, 1);
  await admin(
    'adjustStock',
    {
      changes: [
        { productId, by: 1 },
        { productId, by: 2 },
      ],
    },
    1,
  );
  await admin('importProducts', { csv: 'name,price\nMug,5', dryRun: true }, 0, ANY);
  await admin('importProducts', { csv: `id,name,price\n,Mug,5\n${productId},Cup,6` }, 2, ANY);

  const account = someUser({ password: PASSWORD });
  const { email } = account;
  const signedUp = await run(app.anonymous, 'signUp', { input: account }, 1, '{ token user { id } }');
  const { token } = await run(app.anonymous, 'logIn', { email, password: PASSWORD }, 0, '{ token }');
  const customer = (...rest) => run(app.as(token), ...rest);
  await customer('updateMe', { input: { bio: 'Hello' } }, 1);
  await customer('addToCart', { productId }, 0, ANY);
  await customer('setCartQuantity', { productId, quantity: 2 }, 0, ANY);
  const order = await customer('checkOut', { input: { shippingAddress: ADDRESS } }, 2);
  await customer(
    'createOrder',
    { input: { shippingAddress: ADDRESS, items: [{ productId, quantity: 1 }] } },
    2,
  );
  await customer('setOrderStatus', { id: order.id, status: 'CANCELLED' }, 2);
  const reviews = [];
  for (const { id } of [product, ...products])
    reviews.push(await customer('createReview', { input: { productId: id, text: 'Good' } }, 1));
  await customer('updateReview', { id: reviews[0].id, input: { text: 'Fair' } }, 1);
  await customer('deleteReview', reviews[1], 1);
  const renewed = await customer(
    'changePassword',
    { currentPassword: PASSWORD, newPassword: `${PASSWORD}!` },
    1,
    '{ token }',
  );
  await run(app.as(renewed.token), 'logOut', {}, 0, '');

  const reset = await admin('createPasswordReset', { userId: user.id }, 0, '{ token }');
  await run(app.anonymous, 'resetPassword', { ...reset, newPassword: PASSWORD }, 1, ANY);
  // Nobody has this address, so no mail is sent.
  await run(app.anonymous, 'requestPasswordReset', { email: 'nobody@example.com' }, 0, '');

  await admin('revokeApiKey', await admin('createApiKey', { name: 'Till', access: 'READER' }, 0), 0);
  for (const name of mutations.filter((each) => each.startsWith('export'))) await admin(name, {}, 0, ANY);

  const { url } = await startReceiver();
  const webhook = await admin('createWebhook', { input: { url } }, 0);
  await admin('updateWebhook', { ...webhook, input: { kinds: ['ORDER'] } }, 0);
  for (const name of ['rotateWebhookSecret', 'retryWebhook', 'deleteWebhook']) await admin(name, webhook, 0);

  await admin('deleteProduct', product, 2);
  await admin('deleteUser', signedUp.user, 2);
  await admin('deleteUsers', { ids: users.map(({ id }) => id) }, 2, '');
  await admin('deleteProducts', { ids: products.map(({ id }) => id) }, 2, '');

  expect(mutations.filter((name) => !called.has(name))).toEqual([]);
});
