import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { someProduct, UNKNOWN_ID } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';

const create = (app, fields) => app.refusal(op.CreateProductDocument, { input: someProduct(fields) });
const nested = (depth) => (depth === 0 ? 1 : { in: nested(depth - 1) });

test('a product is stored whole, and found by id and by SKU in any case', async () => {
  const app = await startApp();
  const metadata = JSON.parse('{"author":"Ünknown","pages":[1,2.5,null],"__proto__":{"x":"\\u0000"}}');
  const product = await app.addProduct({
    sku: 'Straße-1',
    costPrice: '4.10',
    category: 'Books',
    tags: ['a', ' a', 'b'],
    images: [{ url: 'https://example.com/a.png' }],
    variants: [
      { name: 'S', stockCount: 15 },
      { name: 'L', sku: 'L-1', price: 12.5, stockCount: 6 },
    ],
    stockCount: 3,
    metadata,
  });
  expect(product).toEqual({
    id: expect.any(String),
    version: 1,
    name: 'Test product',
    price: 10,
    costPrice: 4.1,
    description: null,
    sku: 'Straße-1',
    category: 'Books',
    tags: ['a', 'b'],
    stockCount: 21,
    stockStatus: 'IN_STOCK',
    isAvailable: true,
    images: [{ url: 'https://example.com/a.png', alt: null }],
    variants: [
      { id: expect.any(String), name: 'S', sku: null, price: 10, stockCount: 15 },
      { id: expect.any(String), name: 'L', sku: 'L-1', price: 12.5, stockCount: 6 },
    ],
    metadata,
  });
  expect(await app.get(op.GetProductDocument, { id: product.id })).toEqual(product);
  expect(await app.get('{ productBySku(sku: "STRASSE-1") { id margin } }')).toEqual({
    id: product.id,
    margin: 5.9,
  });
  expect(await create(app, { sku: 'STRASSE-1' })).toEqual(['CONFLICT', 'input.sku unique']);
});

test('each field asked for alone has the value it has in the whole record', async () => {
  const app = await startApp({ demo: true });
  const { fields } = await app.get('{ __type(name: "Product") { fields { name } } }');
  const inner = {
    variants: 'variants { price }',
    options: 'options { name values }',
    priceRange: 'priceRange { min max }',
    images: 'images { url }',
    reviews: 'reviews { totalCount }',
  };
  const selections = fields.map(({ name }) => [name, inner[name] ?? name]);
  const wholes = await app.all('products', selections.map(([, selection]) => selection).join(' '));
  for (const [name, selection] of selections) {
    expect(await app.all('products', selection)).toEqual(wholes.map((whole) => ({ [name]: whole[name] })));
  }
});

test("each of a variant's fields asked for alone has the value it has in the whole variant", async () => {
  const app = await startApp();
  const options = [{ name: 'Size', value: 'L' }];
  await app.addProduct({
    variants: [
      { name: 'L', options, sku: 'L-1', barcode: '4006381333931', price: 12.5, stockCount: 60 },
      { name: 'Plain', isAvailable: false },
    ],
  });
  const { fields } = await app.get('{ __type(name: "Variant") { fields { name } } }');
  const selections = fields.map(({ name }) => [name, name === 'options' ? 'options { value }' : name]);
  const variantsWith = async (selection) =>
    (await app.all('products', `variants { ${selection} }`))[0].variants;
  const wholes = await variantsWith(selections.map(([, selection]) => selection).join(' '));
  expect(wholes).toMatchObject([
    { options: [{ value: 'L' }], sku: 'L-1', barcode: '4006381333931', ownPrice: 12.5, isAvailable: true },
    { name: 'Plain', ownPrice: null, stockCount: 0, isAvailable: false },
  ]);
  for (const [name, selection] of selections)
    expect(await variantsWith(selection)).toEqual(wholes.map((whole) => ({ [name]: whole[name] })));
});

test('money is exact, and has at most two decimals', async () => {
  const app = await startApp();
  for (const price of [1.1, 4.35, '0.07', 1_000_000, '19.990'])
    expect((await app.addProduct({ price })).price).toBe(Number(price));
  const refused = {
    decimal_max_places: [19.999, '0.10000000000000000001', 1e-7],
    greater_than: [0, '-1'],
    less_than_equal: [1_000_000.01],
    decimal_parsing: ['1,5', '', '0x10'],
    decimal_type: [true, null],
  };
  for (const [type, prices] of Object.entries(refused)) {
    for (const price of prices)
      expect(await create(app, { price })).toEqual(['BAD_USER_INPUT', `input.price ${type}`]);
  }
});

test('problems inside lists and metadata are located', async () => {
  const app = await startApp();
  const good = { url: 'http://example.com/a' };
  expect(
    await create(app, {
      tags: ['ok', ''],
      images: [good, good, { url: 'a@b.de' }, { url: 'javascript:x' }],
      variants: [{ stockCount: -1 }],
    }),
  ).toEqual([
    'BAD_USER_INPUT',
    'input.tags.1 string_too_short',
    'input.images.2.url url_parsing',
    'input.images.3.url url_scheme',
    'input.variants.0.name missing',
    'input.variants.0.stockCount greater_than_equal',
  ]);
  expect(await create(app, { sku: 'a\tb', metadata: [] })).toEqual([
    'BAD_USER_INPUT',
    'input.sku string_pattern_mismatch',
    'input.metadata dict_type',
  ]);
  for (const metadata of [nested(11), { text: 'x'.repeat(16 * 1024) }])
    expect(await create(app, { metadata })).toEqual(['BAD_USER_INPUT', 'input.metadata value_error']);
  expect((await app.addProduct({ metadata: nested(10) })).metadata).toEqual(nested(10));
  expect(await create(app, { variants: Array(2).fill({ name: 'Full', stockCount: 2 ** 31 - 1 }) })).toEqual([
    'BAD_USER_INPUT',
    'input.variants value_error',
  ]);
});

test('the price must stay above the cost price as the record would be afterwards', async () => {
  const app = await startApp();
  const { id } = await app.addProduct({ price: 10, costPrice: 5 });
  const update = (input) => app.refusal(op.UpdateProductDocument, { id, input });
  expect(await create(app, { costPrice: 10 })).toEqual(['BAD_USER_INPUT', 'input.price value_error']);
  expect(await create(app, { price: 'x', costPrice: 10 })).toEqual([
    'BAD_USER_INPUT',
    'input.price decimal_parsing',
  ]);
  expect(await update({ price: 4 })).toEqual(['BAD_USER_INPUT', 'input.price value_error']);
  expect(await update({ costPrice: 11 })).toEqual(['BAD_USER_INPUT', 'input.costPrice value_error']);
  expect(await update({ price: 4, name: '' })).toEqual([
    'BAD_USER_INPUT',
    'input.name string_too_short',
    'input.price value_error',
  ]);
  expect(await app.get(op.UpdateProductDocument, { id, input: { price: 4, costPrice: null } })).toMatchObject(
    { price: 4, costPrice: null, version: 2 },
  );
});

test('a variant named by its id keeps it and its stock, and follows the price', async () => {
  const app = await startApp();
  const { id, variants } = await app.addProduct({
    variants: [
      { name: 'S', stockCount: 4 },
      { name: 'M', stockCount: 5 },
    ],
  });
  const kept = { id: variants[1].id, name: 'Medium' };
  const updated = await app.get(op.UpdateProductDocument, {
    id,
    input: { price: 11, variants: [kept, { name: 'L' }] },
  });
  expect([updated.stockCount, updated.variants]).toEqual([
    5,
    [
      { ...kept, sku: null, price: 11, stockCount: 5 },
      { id: expect.any(String), name: 'L', sku: null, price: 11, stockCount: 0 },
    ],
  ]);
  expect(
    await app.refusal(op.UpdateProductDocument, {
      id,
      input: { variants: [kept, kept, { id: UNKNOWN_ID, name: 'X' }] },
    }),
  ).toEqual(['CONFLICT', 'input.variants.1.id unique', 'input.variants.2.id not_found']);
});

test('stock status has its bounds at 0 and 20', async () => {
  const app = await startApp();
  await app.get(op.CreateProductsDocument, {
    inputs: [0, 1, 20, 21].map((stockCount) => someProduct({ stockCount })),
  });
  expect((await app.all('products', 'stockStatus')).map(({ stockStatus }) => stockStatus)).toEqual([
    'OUT_OF_STOCK',
    'LOW_STOCK',
    'LOW_STOCK',
    'IN_STOCK',
  ]);
});
