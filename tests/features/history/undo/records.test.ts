import { expect, test } from 'vitest';
import { startApp } from '../../../support/app.js';
import { someProduct, someUser, UNKNOWN_ID } from '../../../support/client.js';
import { several } from '../../../support/several.js';
import { createAll, editProduct, lastSetId, placeOrder, PRODUCT, productOf, undo } from '../history.js';
import { at, conflict, done, remove, review, sell, SIZES } from './undo.js';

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

test("a product that a file gave a user's id has a history of its own", async () => {
  const app = await startApp();
  const user = await app.addUser();
  await app.upload('products', `id,name,price\n${user.id},Mug,5`);
  const renamed = await editProduct(app, user, { name: 'Cup' });
  await remove(app, 'User', user);
  expect([await undo(app, renamed), await app.all('products', 'name')]).toEqual([done(1), [{ name: 'Mug' }]]);
});
