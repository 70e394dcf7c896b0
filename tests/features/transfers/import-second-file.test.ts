import { expect, test } from 'vitest';
import { briefly } from '../../support/client.js';
import { csvOf, KETTLE, KETTLES, lines, SHOPIFY, shopWith, WHISK, WOO } from './import-support.js';

test.each([
  ['its SKU', lines('sku,Option1 Name,Option1 Value', 'W,Size,Big'), 'Big W 7 x5', []],
  ['its handle', lines('Handle,Option1 Name,Option1 Value', 'whisk,Size,Big'), 'Big 7 x5', []],
  ['a delivery', lines('sku,Variant,Received', 'W,Big,2'), 'Big W 7 x7', []],
  [
    'another SKU',
    lines(SHOPIFY, 'whisk,Whisk,Size,Big,W-2,7,1'),
    'Big W-2 7 x1',
    ['row.2.stockCount dropped'],
  ],
])(
  'a product that gains a variant with %s keeps its stock, or says that it does not',
  async (_, csv, variant, warned) => {
    const shop = await shopWith(KETTLES);
    expect((await shop.load(csv)).warned).toEqual(warned);
    expect(await shop.shelf()).toEqual([KETTLE, `Whisk W 7: ${variant}`]);
  },
);

test.each([
  ['id,stock', '9', '8', 'Kettle 30: 1 l K-1 30 x2, 2 l K-2 35 x9, 3 l K-3 30 x4'],
  [
    'id,name,price,stock',
    'Kettle,36,9',
    'Whisk,7,8',
    'Kettle 30: 1 l K-1 30 x2, 2 l K-2 36 x9, 3 l K-3 30 x4',
  ],
])("under %s, a variant's id names that variant", async (header, ofVariant, ofWhisk, kettle) => {
  const shop = await shopWith(KETTLES);
  const [{ variants }, whisk] = await shop.exported();
  await shop.load(lines(header, `${variants[1].id},${ofVariant}`, `${whisk.id},${ofWhisk}`));
  expect(await shop.shelf()).toEqual([kettle, 'Whisk W 7 x8']);
});

test('a count for a misspelt option says that it added a variant', async () => {
  const shop = await shopWith(KETTLES);
  const { warned } = await shop.load(lines('Handle,Option1 Value,Variant Inventory Qty', 'kettle,2l,9'));
  expect([warned, await shop.shelf()]).toEqual([['row.2.variants assumed'], [`${KETTLE}, 2l 30 x9`, WHISK]]);
});

test("a sorted file, whose first row is not its product's, changes nothing the second time", async () => {
  const csv = lines(SHOPIFY, 'pan,,,Small,P-1,8,1', 'lid,Lid,,,L,9,1', 'pan,Pan,Size,Big,P-2,12,1');
  const shop = await shopWith(csv);
  expect((await shop.load(csv)).preview).toEqual([]);
});

test('rows that repeat a name are told how to become variants', async () => {
  const csv = lines('sku,name,size,price', 'P-1,Pan,Small,8', 'P-2,Pan,Big,12');
  const shop = await shopWith();
  expect((await shop.load(csv, 'dryRun=true')).warned).toEqual(['row.3.name assumed']);
  await shop.load(csv, 'map=Size%3Doption1');
  expect(await shop.shelf()).toEqual(['Pan P-1 8: Small P-1 8 x0, Big P-2 12 x0']);
});

test.each([
  [lines('sku,price', 'W,+2.00'), 'price'],
  [lines('sku,qty', 'W,＋2'), 'stockCount'],
  [lines('Token,Item Name,SKU,Current Quantity Yard,New Quantity Yard', ',Whisk,W,5,+2'), 'newStock'],
  [lines('Handle,SKU,HS Code,COO,Yard,Van', 'whisk,W,,,1,+2'), 'stockCount'],
])('a plus sign is refused in any column that sets a figure: %j', async (csv, field) => {
  const shop = await shopWith(KETTLES);
  expect(await shop.refused(csv)).toEqual([`row.2.${field} value_error`]);
});

test('a file of which only the keys were read says so', async () => {
  const shop = await shopWith(KETTLES);
  expect((await shop.load(lines('sku,Left on shelf', 'W,1'))).warned).toEqual(['row.1.sku dropped']);
});

test('codes that a spreadsheet took the zeros from still name their items, and keep the zeros', async () => {
  const shop = await shopWith(
    lines(
      'sku,name,size,barcode,price,qty',
      '007,Peg,,012345678905,2,1',
      '0081,Pan,Small,,8,1',
      '0082,,Big,,9,1',
    ),
  );
  const [peg] = await shop.exported();
  const saved = csvOf([{ id: peg.id, sku: '7', barcode: '12345678905', price: 3 }]);
  expect((await shop.load(saved)).warned).toEqual(['row.2.sku assumed', 'row.2.barcode assumed']);
  expect((await shop.load(lines('sku,qty', '7,4', '82,5'))).warned).toEqual(['row.2.sku assumed']);
  expect((await shop.load(lines('sku,name,price', '7,Lid,6'))).warned).toEqual([]);
  expect(await shop.shelf()).toEqual([
    'Peg 007 3 x4',
    'Pan 0081 8: Small 0081 8 x1, Big 0082 9 x5',
    'Lid 7 6 x0',
  ]);
  expect((await shop.exported())[0].barcode).toBe('012345678905');
});

test('no-break spaces name the same SKU and option as plain ones', async () => {
  const shop = await shopWith(KETTLES, lines('sku,name,price', 'BIG LID,Big lid,6'));
  await shop.load(lines('sku,name,price', 'BIG\u00a0LID,Big\u00a0lid,8'));
  await shop.load(lines('Handle,Option1 Value,Variant Inventory Qty', 'kettle,2\u202fl,3'));
  expect(await shop.shelf()).toEqual([KETTLE, WHISK, 'Big lid BIG LID 8 x0']);
});

test('a code that looks like a date is warned of', async () => {
  const shop = await shopWith();
  expect((await shop.load(lines('sku,name,price', '3-Jan,Peg,2'))).warned).toEqual(['row.2.sku assumed']);
});

test("a shop's variant that a filter has put under another product changes its own", async () => {
  const header =
    'Product ID [Non Editable],Variant ID [Non Editable],Title,SKU,Option Name 1,Option Value 1,Price,Stock';
  const peg = 'p2,v3,Peg,PEG,,,2,40';
  const shop = await shopWith(lines(header, 'p1,v1,Pan,P-1,Size,Small,8,1', ',v2,,P-2,Size,Big,9,1', peg));
  expect((await shop.load(lines(header, peg, ',v2,,P-2,Size,Big,9,6'))).warned).toEqual([]);
  expect(await shop.shelf()).toEqual(['Pan 8: Small P-1 8 x1, Big P-2 9 x6', 'Peg PEG 2 x40']);
});

test("WooCommerce's item that is not in stock has none, though it has no count", async () => {
  const shop = await shopWith(KETTLES);
  await shop.load(lines(`${WOO},In stock?`, '1,simple,W,Whisk,1,,7,,,,0'));
  expect(await shop.shelf()).toEqual([KETTLE, 'Whisk W 7 x0']);
});

test('a column for half a name does not replace a whole one', async () => {
  const app = await shopWith();
  const people = ['a@example.com,Ann Lee,30', 'b@example.com,Bo Ray,30', 'c@example.com,Cy,30'];
  await app.upload('users', lines('email,name,age', ...people));
  const later = ['a@example.com,Ann,31', 'b@example.com,Bob,31', 'c@example.com,Cyril,31'];
  const { warnings } = await app.upload('users', lines('email,first name,age', ...later));
  expect([briefly(warnings), await app.all('users', 'name age')]).toEqual([
    ['row.3.name dropped'],
    ['Ann Lee', 'Bo Ray', 'Cyril'].map((name) => ({ name, age: 31 })),
  ]);
});
