import { expect, test } from 'vitest';
import { COMMAND_LINE } from '../../../../src/features/records/actor.js';
import { writeChanges } from '../../../../src/features/records/change-set.js';
import { updateProduct } from '../../../../src/features/products/product.service.js';
import { startApp } from '../../../support/app.js';
import { someProduct } from '../../../support/client.js';
import { lockWrites } from '../../../support/place.js';
import { several } from '../../../support/several.js';
import {
  createAll,
  editProduct,
  editUser,
  lastSetId,
  onDatabase,
  PRODUCT,
  undo,
  updateAll,
} from '../history.js';
import { at, conflict, done } from './undo.js';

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
