import fc from 'fast-check';
import { expect, test } from 'vitest';
import { productsAtVersions } from '../../../../src/features/history/history.service.js';
import { findProduct } from '../../../../src/features/products/product.service.js';
import { startApp } from '../../../support/app.js';
import { ADDRESS, someProduct, someUser, UNKNOWN_ID } from '../../../support/client.js';
import {
  createAll,
  editProduct,
  expire,
  lastSetId,
  onDatabase,
  placeOrder,
  PRODUCT,
  productOf,
  undo,
  updateAll,
  USER,
} from '../history.js';

const RUNS = { seed: 14, numRuns: 30 };
const some = (fields) => fc.record(fields, { requiredKeys: [] });
const threeOf = (item) => fc.array(item, { minLength: 3, maxLength: 3 });
const text = fc.constantFrom('Oak', 'Crème "brûlée"', 'a, b', 'Pine');
const price = fc.integer({ min: 500, max: 2000 }).map((cents) => cents / 100);
const stockCount = fc.integer({ min: 10, max: 40 });

const variants = fc.uniqueArray(
  fc.record(
    {
      slot: fc.nat(4),
      name: text,
      price: fc.option(price),
      stockCount,
      barcode: fc.option(text),
      isAvailable: fc.constant(true),
    },
    { requiredKeys: ['slot', 'name', 'stockCount'] },
  ),
  { selector: ({ slot }) => slot, maxLength: 4 },
);
const productInput = some({
  name: text,
  price,
  costPrice: fc.option(fc.constantFrom(1, 2.5)),
  description: fc.option(text),
  tags: fc.subarray(['a', 'b']),
  metadata: fc.option(some({ wood: text })),
  isPublished: fc.boolean(),
  stockCount,
  variants,
});

/** A variant's `slot` names the stored one that it changes, if there is one. */
function inputFor(stored, { variants, stockCount, ...fields }, prefix) {
  const list = variants?.map(({ slot, ...variant }) => {
    const id = stored?.variants[slot]?.id;
    return { ...variant, id, ...(!stored && { sku: `${prefix}-${slot}` }) };
  });
  return { ...fields, variants: list, ...(!(list ?? stored?.variants)?.length && { stockCount }) };
}

const itemsOf = (product) => (product.variants.length > 0 ? product.variants : [product]);

const csvOf = (columns, rows) =>
  [
    columns,
    ...rows.map((row) => columns.map((column) => `"${String(row[column]).replaceAll('"', '""')}"`)),
  ].join('\n');

async function imported(app, kind, csv) {
  const before = await lastSetId(app);
  expect(await app.upload(kind, csv)).toMatchObject({ status: 200, skipped: 0 });
  const set = await lastSetId(app);
  return set === before ? undefined : set;
}

test('any import or bulk update of products, then its undo, leaves only the orders placed in between', async () => {
  const app = await startApp();
  const buyer = await app.addUser();
  let run = 0;
  const bulk = fc.record({
    inputs: threeOf(productInput),
    skus: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  });
  const file = fc.record({
    columns: fc.subarray(['price', 'stock', 'barcode'], { minLength: 1 }),
    rows: fc.array(fc.record({ price, stock: stockCount, barcode: text }), { minLength: 1, maxLength: 8 }),
    creates: fc.boolean(),
  });
  const sales = fc.array(fc.nat(11), { maxLength: 3 });

  await fc.assert(
    fc.asyncProperty(threeOf(productInput), fc.oneof(bulk, file), sales, async (seeds, change, sold) => {
      const sku = (index) => `P${run}-${index}`;
      run++;
      const inputs = seeds.map((seed, index) =>
        someProduct({ sku: sku(index), ...inputFor(null, { stockCount: 10, ...seed }, sku(index)) }),
      );
      const ids = (await createAll(app, 'Product', inputs)).map(({ id }) => id);
      const before = await app.all('products', PRODUCT);

      let set;
      if (change.inputs) {
        const updates = before.map((product, index) => [
          product,
          { ...inputFor(product, change.inputs[index]), sku: sku(change.skus[index]) },
        ]);
        set = await updateAll(app, 'Product', updates);
      } else if (change.creates) {
        const rows = change.rows.map((row, index) => ({ ...row, name: row.barcode, sku: sku(index) }));
        const plain = rows.filter((_, index) => !before[index]?.variants.length);
        set = await imported(
          app,
          'products',
          csvOf(['sku', 'name', 'price', 'stock'], [...plain, { ...rows[0], sku: sku(99) }]),
        );
      } else {
        const rows = before
          .flatMap(itemsOf)
          .flatMap(({ sku }, index) => (change.rows[index] ? { ...change.rows[index], sku } : []));
        set = await imported(app, 'products', csvOf(['sku', ...change.columns], rows));
      }

      // Of the items that were there before and still are: a sale of a new one stops its undo.
      const kept = new Set((await app.all('products', PRODUCT)).flatMap(itemsOf).map(({ id }) => id));
      const items = before
        .flatMap((product) => itemsOf(product).map((item) => ({ product, item })))
        .filter(({ item }) => kept.has(item.id));
      for (const { product, item } of items.length > 0
        ? sold.map((index) => items[index % items.length])
        : []) {
        await placeOrder(app, buyer, {
          productId: product.id,
          variantId: item === product ? null : item.id,
          quantity: 2,
        });
        for (const holder of new Set([product, item])) holder.stockCount -= 2;
      }
      const orders = await app.all('orders', 'id status total');

      if (set) expect(await undo(app, set)).toMatchObject({ skipped: 0 });
      expect(await app.all('products', PRODUCT)).toEqual(before);
      expect(await app.all('orders', 'id status total')).toEqual(orders);
      for (const product of before) {
        const { nodes } = await app.get(
          `{ stockMovements(filter: { productId: "${product.id}" }, first: 100) { nodes { change } } }`,
        );
        expect(nodes.reduce((sum, { change }) => sum + change, 0)).toBe(product.stockCount);
      }
      await app.get('mutation ($ids: [ID!]!) { deleteProducts(ids: $ids) }', { ids });
    }),
    { ...RUNS, numRuns: 60 },
  );
});

test('any import or bulk update of users, then its undo, gives back the same values', async () => {
  const app = await startApp();
  const age = fc.integer({ min: 18, max: 65 });
  const input = some({
    name: text,
    age,
    role: fc.option(text),
    isActive: fc.boolean(),
    addresses: fc.subarray([ADDRESS]),
  });
  const rows = fc.array(fc.record({ name: text, age, role: text }), { minLength: 1, maxLength: 5 });
  const bulk = fc.record({
    inputs: threeOf(input),
    emails: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  });
  await fc.assert(
    fc.asyncProperty(threeOf(input), fc.oneof(bulk, rows), async (seeds, change) => {
      const ids = (await createAll(app, 'User', seeds.map(someUser))).map(({ id }) => id);
      const before = await app.all('users', USER);
      const email = (index) => before[index]?.email ?? `new${index}@example.com`;
      const set = await (change.inputs
        ? updateAll(
            app,
            'User',
            before.map((user, index) => [
              user,
              { ...change.inputs[index], email: email(change.emails[index]) },
            ]),
          )
        : imported(
            app,
            'users',
            csvOf(
              ['email', 'name', 'age', 'role'],
              change.map((row, index) => ({ ...row, email: email(index) })),
            ),
          ));
      if (set) expect(await undo(app, set)).toMatchObject({ skipped: 0 });
      expect(await app.all('users', USER)).toEqual(before);
      await app.get('mutation ($ids: [ID!]!) { deleteUsers(ids: $ids) }', { ids });
    }),
    RUNS,
  );
});

test('history gives every earlier version of a product, as far as it reaches', async () => {
  const app = await startApp();
  const product = await app.addProduct();
  await onDatabase(app, async (db) => {
    const states = [await findProduct(db, product.id)];
    const sets = [];
    for (const input of fc.sample(productInput, RUNS)) {
      sets.push(await editProduct(app, product, inputFor(await productOf(app, product), input)));
      states.push(await findProduct(db, product.id));
    }
    const record = states.at(-2);
    const at = async (version) => (await productsAtVersions(db, [{ record, version }])).get(record.id);
    for (const state of states.slice(0, -1))
      expect(await at(state.version)).toEqual({ ...state, updatedAt: record.updatedAt });

    await expire(app, sets[2]);
    expect([await at(0), await at(3), (await at(4)).version, await at(99)]).toEqual([
      undefined,
      undefined,
      4,
      undefined,
    ]);
  });
});

test('history knows nothing of the versions that a product had in another store', async () => {
  const app = await startApp();
  await app.upload('products', `id,name,price,version\n${UNKNOWN_ID},Mug,5,4`);
  await onDatabase(app, async (db) => {
    const record = await findProduct(db, UNKNOWN_ID);
    expect([record.version, await productsAtVersions(db, [{ record, version: 3 }])]).toEqual([4, new Map()]);
  });
});
