import { expect, test } from 'vitest';
import { startApp } from '../../../support/app.js';
import { editProduct, lastSetId, productOf, undo } from '../history.js';
import { at, conflict, done, keep, remove, sell, SIZES } from './undo.js';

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

test.each([
  ['its product', (app, product) => remove(app, 'Product', product)],
  ['it alone', (app, product) => remove(app, 'Variant', product.variants[0])],
])(
  'a variant whose id a file has given to another product stays there, after deleting %s',
  async (_, removal) => {
    const app = await startApp();
    const product = await productOf(app, await app.addProduct({ variants: SIZES }));
    const [s] = product.variants;
    const deletion = await removal(app, product);
    await app.upload('products', `name,price,variants\nBlouse,9,"[{""id"":""${s.id}"",""name"":""S""}]"`);
    const imported = await lastSetId(app);

    expect(await undo(app, deletion)).toEqual(conflict(at(product, `.variants.${s.id} unique`)));
    expect([await undo(app, imported), await undo(app, deletion)]).toEqual([done(1), done(1)]);
    expect(await productOf(app, product)).toEqual(product);
  },
);
