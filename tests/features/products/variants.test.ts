import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { someProduct, UNKNOWN_ID } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { addShirt, ledgerOf, size } from '../../support/stock.js';

const VARIANT =
  '{ name sku barcode price ownPrice stockCount stockStatus isAvailable options { name value } }';
const ADD = `mutation ($id: ID!, $input: VariantInput!) { addVariant(productId: $id, input: $input) ${VARIANT} }`;
const UPDATE = `mutation ($id: ID!, $input: UpdateVariantInput!) { updateVariant(id: $id, input: $input) ${VARIANT} }`;
const DELETE = 'mutation ($id: ID!) { deleteVariant(id: $id) { name } }';
const productOf = (app, id, fields) => app.get(`{ product(id: "${id}") { ${fields} } }`);
const namesWhere = async (app, filter) =>
  (await app.get(`{ products(filter: ${filter}) { nodes { name } } }`)).nodes.map(({ name }) => name);

test('one variant is added, changed and deleted, and the others stay as they are', async () => {
  const app = await startApp();
  const { id, variants } = await addShirt(app);
  expect(await app.get(ADD, { id, input: { name: 'XL', sku: 'SHIRT-XL', options: size('XL') } })).toEqual({
    name: 'XL',
    sku: 'SHIRT-XL',
    barcode: null,
    price: 10,
    ownPrice: null,
    stockCount: 0,
    stockStatus: 'OUT_OF_STOCK',
    isAvailable: true,
    options: size('XL'),
  });
  const input = { price: 9, stockCount: 21, barcode: null, isAvailable: false };
  expect(await app.get(UPDATE, { id: variants[0].id, input })).toEqual({
    ...input,
    name: 'S',
    sku: 'SHIRT-S',
    ownPrice: 9,
    stockStatus: 'IN_STOCK',
    options: size('S'),
  });
  expect(await app.get(DELETE, { id: variants[1].id })).toEqual({ name: 'L' });
  expect(await productOf(app, id, 'version stockCount variants { id name }')).toEqual({
    version: 4,
    stockCount: 21,
    variants: [
      { id: variants[0].id, name: 'S' },
      { id: expect.any(String), name: 'XL' },
    ],
  });
  expect(await ledgerOf(app)).toEqual([
    'SHIRT-S OPENING 5 5',
    'SHIRT-L OPENING 30 30',
    'SHIRT-XL OPENING 0 0',
    'SHIRT-S UPDATE 16 21',
    'SHIRT-L UPDATE -30 0',
  ]);
});

test("a first variant takes the place of the product's stock only when told how many, and the last leaves none", async () => {
  const app = await startApp();
  const { id } = await app.addProduct({ sku: 'CAP', stockCount: 7 });
  expect(await app.refusal(ADD, { id, input: { name: 'Red' } })).toEqual([
    'BAD_USER_INPUT',
    'input.stockCount missing',
  ]);
  await app.get(ADD, { id, input: { name: 'Red', sku: 'CAP-R', stockCount: 4 } });
  const { variants } = await productOf(app, id, 'variants { id }');
  await app.get(DELETE, variants[0]);
  expect(await productOf(app, id, 'stockCount variants { id }')).toEqual({ stockCount: 0, variants: [] });
  expect(await ledgerOf(app)).toEqual([
    'CAP OPENING 7 7',
    'CAP UPDATE -7 0',
    'CAP-R OPENING 4 4',
    'CAP-R UPDATE -4 0',
    'CAP OPENING 0 0',
  ]);
});

test('a refused variant has each problem at its field, and changes nothing', async () => {
  const app = await startApp();
  const { id, variants } = await addShirt(app);
  const full = await app.addProduct({ variants: Array(250).fill({ name: 'x'.repeat(255) }) });
  const twice = [...size('S'), { name: 'SIZE', value: 'M' }];
  expect([
    await app.refusal(ADD, { id: UNKNOWN_ID, input: { name: 'M' } }),
    await app.refusal(ADD, { id: full.id, input: { id: variants[0].id, name: 'M' } }),
    await app.refusal(ADD, { id, input: { name: 'x'.repeat(256), options: twice } }),
    await app.refusal(UPDATE, { id, input: {} }),
    await app.refusal(UPDATE, { id: variants[0].id, input: { name: null, stockCount: null } }),
    await app.refusal(UPDATE, { id: variants[0].id, input: { stockCount: 2 ** 31 - 1 } }),
    await app.refusal(DELETE, { id: UNKNOWN_ID }),
  ]).toEqual([
    ['NOT_FOUND', 'productId not_found'],
    ['BAD_USER_INPUT', 'productId value_error', 'input.id value_error'],
    ['BAD_USER_INPUT', 'input.name string_too_long', 'input.options value_error'],
    ['NOT_FOUND', 'id not_found'],
    ['BAD_USER_INPUT', 'input.name string_type', 'input.stockCount int_type'],
    ['BAD_USER_INPUT', 'input.stockCount value_error'],
    ['NOT_FOUND', 'id not_found'],
  ]);
  expect(await productOf(app, id, 'version stockCount')).toEqual({ version: 1, stockCount: 35 });
});

test("a product's stockCount that is not its variants' sum is refused, not ignored", async () => {
  const app = await startApp();
  const { id } = await addShirt(app);
  const update = (input) => app.send(op.UpdateProductDocument, { id, input });
  for (const input of [{ stockCount: 50 }, { stockCount: 35, variants: [{ name: 'M', stockCount: 1 }] }])
    expect(await app.refusal(op.UpdateProductDocument, { id, input })).toEqual([
      'BAD_USER_INPUT',
      'input.stockCount value_error',
    ]);
  expect((await update({ stockCount: 35 })).data.updateProduct).toMatchObject({ version: 2, stockCount: 35 });
  expect((await update({ stockCount: 3, variants: null })).data.updateProduct).toMatchObject({
    stockCount: 3,
    variants: [],
  });
});

test('options and the price range follow the variants', async () => {
  const app = await startApp();
  const options = (colour, value) => [
    { name: 'Colour', value: colour },
    { name: value === 'L' ? 'size' : 'Size', value },
  ];
  const { id } = await app.addProduct({
    variants: [
      { name: 'Red / S', options: options('Red', 'S'), price: 2, isAvailable: false },
      { name: 'Blue / S', options: options('Blue', 'S') },
      { name: 'Red / L', options: options('red', 'L'), price: 14 },
    ],
  });
  expect(await productOf(app, id, 'options { name values } priceRange { min max }')).toEqual({
    options: [
      { name: 'Colour', values: ['Red', 'Blue'] },
      { name: 'Size', values: ['S', 'L'] },
    ],
    priceRange: { min: 10, max: 14 },
  });
  await app.get(op.UpdateProductDocument, { id, input: { price: 20 } });
  expect(await productOf(app, id, 'priceRange { min max }')).toEqual({ priceRange: { min: 14, max: 20 } });
  expect(await namesWhere(app, '{ item: { minPrice: 20 } }')).toEqual(['Test product']);
});

test("a variant's SKU, barcode, name and options find its product", async () => {
  const app = await startApp();
  await addShirt(app);
  await app.addProduct({ name: 'Cap', sku: 'SHIRT-L', barcode: '96385074', stockCount: 2 });
  await app.addProduct({
    name: 'Scarf',
    variants: [
      { name: 'Étroit', sku: 'TWICE' },
      { name: 'Wide', sku: 'twice' },
    ],
  });
  const bySku = (sku) => `{ productBySku(sku: "${sku}") { name } }`;
  expect(
    await Promise.all(['shirt-s', 'SHIRT-L', 'TWICE', 'none'].map((sku) => app.get(bySku(sku)))),
  ).toEqual([{ name: 'Shirt' }, { name: 'Cap' }, { name: 'Scarf' }, null]);
  await app.addProduct({ name: 'Glove', variants: [{ name: 'Left', sku: 'TWICE', stockCount: 99 }] });
  expect(await app.refusal(bySku('TWICE'))).toEqual(['CONFLICT', 'sku ambiguous']);

  const found = {
    '{ search: "etroit" }': ['Scarf'],
    '{ search: "shirt-s" }': ['Shirt'],
    '{ search: "4006381333931" }': ['Shirt'],
    '{ search: "96385074" }': ['Cap'],
    '{ item: { sku: "shirt-l" } }': ['Shirt', 'Cap'],
    '{ item: { sku: "SHIRT" } }': [],
    '{ item: { barcode: "96385074" } }': ['Cap'],
    '{ item: { minStock: 1, maxStock: 5 } }': ['Shirt', 'Cap'],
    '{ item: { options: { name: "size", value: "l" }, minStock: 6 } }': ['Shirt'],
    '{ item: { options: { name: "Size", value: "S" }, minStock: 6 } }': [],
    '{ not: { item: { maxStock: 5 } } }': ['Glove'],
    '{ minPrice: 11 }': [],
  };
  for (const [filter, names] of Object.entries(found))
    expect([filter, await namesWhere(app, filter)]).toEqual([filter, names]);
});

test('a page of products is one statement, which reads variants only if they are asked for', async () => {
  const app = await startApp();
  await app.get(op.CreateProductsDocument, {
    inputs: Array(60).fill(someProduct({ variants: [{ name: 'S' }, { name: 'L' }] })),
  });
  async function readsVariants(fields) {
    const statements = [];
    const record = (sql) => statements.push(sql);
    subscribe('stockroom:sql', record);
    await app.get(`{ products(first: 60) { nodes { ${fields} } } }`);
    unsubscribe('stockroom:sql', record);
    return statements.map((sql) => /\bvariants\b/.test(sql));
  }
  expect(await readsVariants('name stockCount priceRange { min }')).toEqual([false]);
  expect(await readsVariants('variants { name } options { name }')).toEqual([true]);
});
