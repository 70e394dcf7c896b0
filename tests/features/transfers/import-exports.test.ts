import { expect, test } from 'vitest';
import { runSql } from '../../support/place.js';
import { csvOf, KETTLE, KETTLES, lines, shopWith, WHISK } from './import-support.js';

const withoutVersions = ({ variants, ...row }) => ({
  ...Object.fromEntries(Object.entries(row).slice(0, Object.keys(row).indexOf('id') + 1)),
  variants: variants.map(({ name, sku, price, stockCount }) => ({ name, sku, price, stockCount })),
});

test('an old export does not bring sold stock back, and an edited count must be of stock that has not moved', async () => {
  const shop = await shopWith(KETTLES);
  const [kettle, whisk] = await shop.exported();
  await shop.move('K-1', -2);
  await shop.move('W', -5);
  whisk.price = '8.00';
  kettle.variants[1].stockCount = 13;
  const sold = ['Kettle 30: 1 l K-1 30 x0, 2 l K-2 35 x13, 3 l K-3 30 x4', 'Whisk W 8 x0'];
  expect([(await shop.load(csvOf([kettle, whisk]))).warned, await shop.shelf()]).toEqual([[], sold]);
  expect(await shop.load(csvOf([kettle, whisk]))).toMatchObject({ unchanged: 2 });

  kettle.variants[0].stockCount = 7;
  expect(await shop.refused(csvOf([kettle, { ...whisk, stockCount: 6 }]))).toEqual([
    'row.2.variants version_mismatch',
    'row.3.stockCount version_mismatch',
  ]);
  await shop.load(csvOf([{ ...whisk, stockChange: 4 }]));
  expect(await shop.shelf()).toEqual([sold[0], 'Whisk W 8 x4']);

  await runSql(shop.place, 'delete from changes');
  expect(await shop.refused(csvOf([whisk]))).toEqual(['row.2.stockCount version_mismatch']);
  expect((await shop.load(csvOf([{ ...whisk, stockCount: 4, name: 'Beater' }]))).warned).toEqual([
    'row.2.name assumed',
  ]);
});

test('other cells overwrite later changes with a warning, or with merge leave them', async () => {
  const shop = await shopWith(KETTLES);
  const [kettle, whisk] = await shop.exported();
  await shop.load(lines('sku,name', 'W,Balloon whisk'));
  await shop.get(`mutation { deleteVariant(id: "${kettle.variants[2].id}") { id } }`);
  await shop.get(
    `mutation { addVariant(productId: "${kettle.id}", input: { name: "4 l", stockCount: 1 }) { id } }`,
  );
  const file = csvOf([kettle, { ...whisk, price: 9 }]);

  expect([(await shop.load(file, 'merge=true')).warned, await shop.shelf()]).toEqual([
    [],
    ['Kettle 30: 1 l K-1 30 x2, 2 l K-2 35 x3, 4 l 30 x1', 'Balloon whisk W 9 x5'],
  ]);
  expect(await shop.refused(csvOf([{ ...whisk, name: 'Beater' }]), 'merge=true')).toEqual([
    'row.2.name version_mismatch',
  ]);
  expect([(await shop.load(file)).warned, await shop.shelf()]).toEqual([
    ['row.2.variants assumed', 'row.2.variants dropped', 'row.3.name assumed'],
    ['Kettle 30: 1 l K-1 30 x2, 2 l K-2 35 x3, 3 l K-3 30 x0', 'Whisk W 9 x5'],
  ]);
});

test.each([
  ['today', (row) => row],
  ['before there were versions', withoutVersions],
])(
  'in an export of %s, a new price is charged, a renamed variant stays, and a new total is refused',
  async (_, asExported) => {
    const shop = await shopWith();
    // As earlier imports stored them: each with a price of its own.
    const variants = [10, 12].map((price) => ({ name: `No. ${price}`, price, stockCount: 2 }));
    await shop.addProduct({ name: 'Brush', price: 10, variants });
    await runSql(shop.place, 'delete from changes');
    const ids = await shop.all('products', 'variants { id }');
    const row = asExported((await shop.exported())[0]);

    expect(await shop.refused(csvOf([{ ...row, stockCount: 5 }]))).toEqual(['row.2.stockCount value_error']);
    row.variants[1].name = 'Wide';
    const file = csvOf([{ ...row, price: 15 }]);
    expect((await shop.load(file)).warned).toEqual(['row.2.price assumed']);
    expect(await shop.load(file)).toMatchObject({ unchanged: 1, warned: [] });
    expect(await shop.shelf()).toEqual(['Brush 15: No. 10 15 x2, Wide 12 x2']);
    expect(await shop.all('products', 'variants { id }')).toEqual(ids);
  },
);

test('an export without versions sets stock as it always has, and says so', async () => {
  const shop = await shopWith(KETTLES);
  const rows = (await shop.exported()).map(withoutVersions);
  await shop.move('W', -1);
  expect([(await shop.load(csvOf(rows))).warned, await shop.shelf()]).toEqual([
    ['row.3.stockCount assumed'],
    [KETTLE, WHISK],
  ]);
});

test('an export comes back exactly in another store, beside a product with its slug, and a copied row is new', async () => {
  const source = await shopWith(
    KETTLES,
    lines('sku,barcode,active,price', 'K-2,4000000000022,no,36'),
    lines('sku,isPublished', 'W,no'),
  );
  const rows = await source.exported();
  const target = await shopWith(csvOf(rows));
  expect(await target.exported()).toEqual(rows);

  const copy = { ...rows[0], id: '', slug: '', version: '', name: 'Urn' };
  expect(await target.load(csvOf([...rows, copy]))).toMatchObject({ created: 1, unchanged: 2 });
  const other = await shopWith(lines('sku,name,price', 'OTHER,Kettle,1'));
  expect(await other.load(csvOf(rows))).toMatchObject({ created: 2, warned: ['row.2.slug dropped'] });
});
