import { expect, test } from 'vitest';
import { COMMAND_LINE } from '../../../src/features/records/actor.js';
import { writeChanges } from '../../../src/features/records/change-set.js';
import { updateProduct } from '../../../src/features/products/product.service.js';
import { startApp } from '../../support/app.js';
import { ADDRESS, PASSWORD, someProduct, someUser, UNKNOWN_ID } from '../../support/client.js';
import { lockWrites } from '../../support/place.js';
import {
  createAll,
  editProduct,
  editUser,
  lastSetId,
  onDatabase,
  placeOrder,
  PRODUCT,
  productOf,
  several,
  undo,
  updateAll,
  USER,
} from './history.js';

const done = (undone) => ({
  undone,
  skipped: 0,
  problems: [],
  warnings: [],
  changeSetId: expect.any(String),
});
const conflict = (...problems) => ({ refused: ['CONFLICT', ...problems] });
const at = ({ id }, rest) => `product.${id}${rest}`;

const SIZES = ['S', 'M', 'L'].map((name) => ({
  name,
  stockCount: 5,
  options: [{ name: 'Size', value: name }],
}));
const keep = ({ id, name }, fields = {}) => ({ id, name, ...fields });

const sell = async (app, product, quantity, variant = undefined) =>
  placeOrder(app, await app.addUser(), { productId: product.id, variantId: variant?.id, quantity });

async function remove(app, kind, { id }) {
  await app.get(`mutation { delete${kind}(id: "${id}") { id } }`);
  return lastSetId(app);
}

const review = (customer, { id }) =>
  customer.get(`mutation { createReview(input: { productId: "${id}", text: "Good" }) { id } }`);

test('puts fields back, keeps later changes to others, and takes stock back by the same amount', async () => {
  const app = await startApp();
  const product = await app.addProduct({ stockCount: 10, tags: ['a'], metadata: { b: 1 } });
  const before = await productOf(app, product);
  const set = await editProduct(app, product, {
    price: 12,
    stockCount: 30,
    tags: null,
    metadata: null,
    sku: 'X',
  });
  await sell(app, product, 3);
  await editProduct(app, product, { name: 'Later' });

  const report = await undo(app, set);
  expect(report).toEqual(done(1));
  expect(await productOf(app, product)).toEqual({ ...before, name: 'Later', stockCount: 7 });
  expect((await app.all('stockMovements', 'cause change')).at(-1)).toEqual({ cause: 'UNDO', change: -20 });
  expect(
    await app.get(
      `{ changeSet(id: "${report.changeSetId}") { label undoOf canUndo changes { nodes { recordName } } } }`,
    ),
  ).toEqual({
    label: 'undo',
    undoOf: set,
    canUndo: true,
    changes: { nodes: [{ recordName: 'Later' }] },
  });
});

test('never overwrites a field changed since, even to the same value, unless that change was undone', async () => {
  const app = await startApp();
  const [a, b] = await createAll(app, 'Product', several(2, someProduct));
  const set = await updateAll(app, 'Product', [
    [a, { price: 12, name: 'A' }],
    [b, { price: 12 }],
  ]);
  const up = await editProduct(app, a, { price: 15 });
  const down = await editProduct(app, a, { price: 12 });

  const problem = at(a, '.price version_mismatch');
  expect(await undo(app, set)).toEqual(conflict(problem));
  expect(await undo(app, set, 'SKIP')).toEqual({ ...done(1), skipped: 1, problems: [problem] });
  expect(await app.all('products', 'name price')).toEqual([
    { name: 'A', price: 12 },
    { name: 'Test product', price: 10 },
  ]);

  expect([await undo(app, down), await undo(app, up)]).toEqual([done(1), done(1)]);
  expect(await undo(app, set, 'SKIP')).toEqual({
    ...done(1),
    skipped: 1,
    problems: [at(b, ' version_mismatch')],
  });
  expect(await app.all('products', 'name price')).toEqual(several(2, someProduct));
});

test('stock goes back once, however undos are repeated, raced or undone', async () => {
  const app = await startApp();
  const product = await app.addProduct({ stockCount: 100 });
  const stock = async () => (await productOf(app, product)).stockCount;
  const already = conflict(at(product, ' version_mismatch'));
  const set = await editProduct(app, product, { stockCount: 110 });

  const raced = await Promise.all(
    several(4, () => app.send(`mutation { undo(changeSetId: "${set}") { undone } }`)),
  );
  expect([raced.filter(({ errors }) => !errors).length, await stock()]).toEqual([1, 100]);
  const first = await lastSetId(app);
  const redo = await undo(app, first);
  expect([await undo(app, first), await stock()]).toEqual([already, 110]);
  expect([await undo(app, set), await stock()]).toEqual([done(1), 100]);
  expect([await undo(app, redo.changeSetId), await undo(app, set), await stock()]).toEqual([
    already,
    already,
    100,
  ]);
});

test('refuses stock below zero, and a price that a later cost has overtaken', async () => {
  const app = await startApp();
  const product = await app.addProduct({ stockCount: 1 });
  const received = await editProduct(app, product, { stockCount: 10 });
  await sell(app, product, 2);
  expect(await undo(app, received)).toEqual(conflict(at(product, '.stockCount insufficient_stock')));
  const raised = await editProduct(app, product, { price: 20 });
  await editProduct(app, product, { costPrice: 15 });
  expect(await undo(app, raised)).toEqual(conflict(at(product, '.price value_error')));
});

test('takes back variants added, removed, renamed and reordered, around a sale and a newer variant', async () => {
  const app = await startApp();
  const before = await productOf(app, await app.addProduct({ variants: SIZES }));
  const [s, m, l] = before.variants;
  const variants = [
    keep(l, { name: 'Large', price: 14, stockCount: 9 }),
    { name: 'XL', stockCount: 2 },
    keep(s),
  ];
  const set = await editProduct(app, before, { price: 11, variants });
  await sell(app, before, 1, l);
  await app.get(`mutation { addVariant(productId: "${before.id}", input: { name: "XS" }) { id } }`);

  expect(await undo(app, set)).toEqual(done(1));
  expect(await productOf(app, before)).toEqual({
    ...before,
    stockCount: 14,
    variants: [s, m, { ...l, stockCount: 4 }, expect.objectContaining({ name: 'XS', price: 10 })],
  });
});

test('keeps an added variant that has sold, and does not double one that was added again', async () => {
  const app = await startApp();
  const product = await productOf(app, await app.addProduct({ variants: SIZES }));
  const [s, m, l] = product.variants;
  const set = await editProduct(app, product, {
    variants: [keep(s, { sku: 'S1' }), keep(m), { name: 'XL', stockCount: 2 }],
  });
  const xl = (await productOf(app, product)).variants[2];
  await sell(app, product, 1, xl);
  await editProduct(app, product, { variants: [keep(m), keep(xl), { name: 'l' }] });
  expect(await undo(app, set)).toEqual(
    conflict(
      ...[s.id, `${xl.id}.stockCount`, l.id].map((place) =>
        at(product, `.variants.${place} version_mismatch`),
      ),
    ),
  );
});

test("a product's own stock comes back when its variants go, and is never lost to them", async () => {
  const app = await startApp();
  const plain = await productOf(app, await app.addProduct({ stockCount: 7 }));
  const split = await undo(app, await editProduct(app, plain, { variants: SIZES }));
  expect(await productOf(app, plain)).toEqual(plain);
  await sell(app, plain, 1);
  expect(await undo(app, split.changeSetId)).toEqual(conflict(at(plain, '.stockCount version_mismatch')));

  const received = await editProduct(app, plain, { stockCount: 20 });
  await editProduct(app, plain, { variants: SIZES });
  expect(await undo(app, received)).toEqual(conflict(at(plain, '.stockCount version_mismatch')));
});

test('restores a deleted product whole, once its SKU and slug are free, and says that its reviews are gone', async () => {
  const app = await startApp();
  const images = [{ url: 'https://example.com/a.jpg' }];
  const input = { sku: 'MUG', costPrice: 2, isPublished: true, isAvailable: false, images, variants: SIZES };
  const product = await productOf(app, await app.addProduct(input));
  await review(await app.addCustomer(), product);
  const deletion = await remove(app, 'Product', product);
  await app.addProduct({ sku: 'mug' });
  const successor = await lastSetId(app);

  expect(await undo(app, deletion)).toEqual(
    conflict(at(product, '.sku unique'), at(product, '.slug unique')),
  );
  await undo(app, successor);
  expect(await undo(app, deletion)).toEqual({ ...done(1), warnings: ['changeSetId cannot_undo'] });
  expect(await app.all('products', `${PRODUCT} version`)).toEqual([{ ...product, version: 3 }]);
});

test('deletes what was created, unless it has been changed, ordered or reviewed since', async () => {
  const app = await startApp();
  const products = await createAll(
    app,
    'Product',
    several(5, () => someProduct({ stockCount: 5 })),
  );
  const [, changed, ordered, reviewed, gone] = products;
  const productSet = await lastSetId(app);
  const [, buyer] = await createAll(app, 'User', several(2, someUser));
  const userSet = await lastSetId(app);
  await editProduct(app, changed, { category: 'Later' });
  await placeOrder(app, buyer, { productId: ordered.id, quantity: 1 });
  const customer = await app.addCustomer();
  await review(customer, reviewed);
  await remove(app, 'Product', gone);

  expect(await undo(app, productSet, 'SKIP')).toEqual({
    ...done(1),
    skipped: 3,
    problems: [at(reviewed, '.reviews'), at(ordered, '.stockCount'), at(changed, '.category')].map(
      (place) => `${place} version_mismatch`,
    ),
  });
  expect(await undo(app, userSet, 'SKIP')).toEqual({
    ...done(1),
    skipped: 1,
    problems: [`user.${buyer.id}.orders version_mismatch`],
  });
  expect(await app.all('products', 'id')).toEqual([changed, ordered, reviewed]);
  expect(await app.all('users', 'id')).toEqual([buyer, { id: customer.user.id }]);
});

test("puts a user's fields back, but not a password or a deleted user", async () => {
  const app = await startApp();
  const user = await app.addUser({ password: PASSWORD, isActive: false, addresses: [ADDRESS] });
  const before = await app.all('users', USER);
  const set = await editUser(app, user, { isActive: true, addresses: [], role: 'buyer' });
  const logIn = `mutation { logIn(email: "${user.email}", password: "${PASSWORD}") { token } }`;
  const customer = app.as((await app.anonymous.get(logIn)).token);
  const { changeSetId } = await undo(app, set);
  expect(await app.all('users', USER)).toEqual(before);
  await undo(app, changeSetId);
  expect(await customer.refusal('{ cart { total } }')).toEqual(['UNAUTHENTICATED']);

  const withPassword = await editUser(app, user, { name: 'Other', password: 'Another horse 2' });
  expect(await undo(app, withPassword)).toEqual(conflict(`user.${user.id}.password cannot_undo`));
  expect(await undo(app, await remove(app, 'User', user))).toEqual(conflict(`user.${user.id} cannot_undo`));
  expect(await undo(app, set)).toEqual(conflict(`user.${user.id} version_mismatch`));
});

test('does not empty an age in a store that now requires one', async () => {
  const lenient = await startApp({ ageOptional: true });
  const user = await lenient.addUser({ age: undefined });
  const set = await editUser(lenient, user, { age: 40 });
  expect(await undo(await startApp({}, lenient.place), set)).toEqual(
    conflict(`user.${user.id}.age value_error`),
  );
  expect(await undo(lenient, set)).toEqual(done(1));
  expect(await lenient.all('users', 'age')).toEqual([{ age: null }]);
});

test('refuses a set of orders or reviews, and one that is not there', async () => {
  const app = await startApp();
  const product = await app.addProduct({ stockCount: 5 });
  const refused = { refused: ['BAD_USER_INPUT', 'changeSetId cannot_undo'] };
  await sell(app, product, 1);
  expect(await undo(app, await lastSetId(app), 'SKIP')).toEqual(refused);
  await review(await app.addCustomer(), product);
  expect(await undo(app, await lastSetId(app), 'SKIP')).toEqual(refused);
  expect(await undo(app, UNKNOWN_ID)).toEqual({ refused: ['NOT_FOUND', 'changeSetId not_found'] });
});

test('a record that one set changed twice, far apart, goes all the way back once', async () => {
  const app = await startApp();
  const products = await createAll(
    app,
    'Product',
    several(260, () => someProduct({ stockCount: 1 })),
  );
  const before = await app.all('products', PRODUCT);
  await onDatabase(app, (db) =>
    writeChanges({ db, actor: COMMAND_LINE, label: 'twice' }, async (changes) => {
      for (const { id } of products)
        await updateProduct(changes, { id, input: { price: 11, stockCount: 3 } });
      await updateProduct(changes, { id: products[0].id, input: { price: 12, stockCount: 8 } });
    }),
  );
  expect(await undo(app, await lastSetId(app))).toEqual(done(260));
  expect(await app.all('products', PRODUCT)).toEqual(before);
});

test.each([1, 299])('SKUs passed round a long ring, by %i, all go back or all stay', async (step) => {
  const app = await startApp();
  const skus = Array.from({ length: 300 }, (_, index) => ({ sku: `R${index}` }));
  const products = await createAll(app, 'Product', skus.map(someProduct));
  const set = await updateAll(
    app,
    'Product',
    products.map((product, index) => [product, skus[(index + step) % 300]]),
  );
  const rotated = await app.all('products', 'sku');

  // Changed and changed back, so it stays, and holds the SKU that its neighbour wants.
  const away = await editProduct(app, products[100], { sku: 'AWAY' });
  const back = await editProduct(app, products[100], rotated[100]);
  expect(await undo(app, set, 'SKIP')).toMatchObject({ undone: 0, skipped: 300 });
  for (const later of [back, away]) await undo(app, later);
  expect(await undo(app, set)).toEqual(done(300));
  expect(await app.all('products', 'sku')).toEqual(skus);
});

test('undoes a large import on a thread, all or nothing', async () => {
  const app = await startApp();
  await app.upload('products', ['name,price,stock', ...several(1200, () => 'Mug,5,2')].join('\n'));
  const set = await lastSetId(app);
  const [first] = (await app.get('{ products(first: 1) { nodes { id } } }')).nodes;
  const later = await editProduct(app, first, { price: 6 });
  expect(await undo(app, set)).toEqual(conflict(at(first, '.price version_mismatch')));
  expect(await app.count('products')).toBe(1200);
  await undo(app, later);
  expect([await undo(app, set), await app.count('products')]).toEqual([done(1200), 0]);
});

test('a dry run needs no write lock', async () => {
  const app = await startApp({ statementTimeoutMs: 1000 });
  const set = await editUser(app, await app.addUser(), { name: 'Other' });
  const unlock = await lockWrites(app.place);
  const answer = await app
    .send(`mutation { undo(changeSetId: "${set}", dryRun: true) { undone } }`)
    .finally(unlock);
  expect(answer).toEqual({ data: { undo: { undone: 1 } } });
});

test.each([2, 1100])(
  'an undo of %i records under an Idempotency-Key is answered twice and done once',
  async (count) => {
    const app = await startApp();
    await app.upload('products', ['name,price', ...several(count, () => 'Mug,5')].join('\n'));
    const mutation = `mutation { undo(changeSetId: "${await lastSetId(app)}") { undone changeSetId } }`;
    const reports = await Promise.all(several(2, () => app.get(mutation, {}, { 'idempotency-key': 'k' })));
    expect(reports).toEqual([{ undone: count, changeSetId: await lastSetId(app) }, reports[0]]);
    expect(await app.count('changeSets')).toBe(2);
  },
);

test('sees a change behind thousands of later ones', async () => {
  const app = await startApp();
  const product = await app.addProduct();
  const set = await editProduct(app, product, { price: 11, stockCount: 5 });
  const later = await editProduct(app, product, { price: 12 });
  await onDatabase(app, (db) =>
    writeChanges({ db, actor: COMMAND_LINE, label: 'busy' }, (changes) =>
      changes.log(
        several(2100, () => ({
          kind: 'PRODUCT',
          recordId: product.id,
          action: 'UPDATED',
          version: 3,
          fields: [],
        })),
      ),
    ),
  );
  expect(await undo(app, set)).toEqual(conflict(at(product, '.price version_mismatch')));
  expect([await undo(app, later), await undo(app, set)]).toEqual([done(1), done(1)]);
});
