import { expect, test } from 'vitest';
import { briefly } from '../../support/client.js';
import { ledgerOf } from '../../support/stock.js';
import { KETTLE, KETTLES, lines, SHOPIFY, shopWith, WHISK, WOO } from './import-support.js';

const INVENTORY =
  'Handle,Title,Option1 Name,Option1 Value,SKU,Location,Incoming,Unavailable,Committed,Available,On hand';
const RESTOCKED = ['Kettle 30: 1 l K-1 30 x2, 2 l K-2 35 x9, 3 l K-3 30 x4', 'Whisk W 7 x8'];

test('a row that names a stored item changes that item and nothing else, however the file names it', async () => {
  const shop = await shopWith(KETTLES);
  await shop.load(lines('sku,barcode', 'K-2,4000000000022', 'W,4000000000039'));
  const [kettle, whisk] = await shop.all('products', 'id variants { id }');
  const files = {
    'one size': [SHOPIFY, 'kettle,Kettle,Volume,2 l,K-2,35.00,9', 'whisk,Whisk,Title,Default Title,W,7.00,8'],
    'a nameless size': [SHOPIFY, 'whisk,Whisk,Title,Default Title,W,7.00,8', 'kettle,,,2 l,K-2,,9'],
    SKUs: ['sku,qty', 'k-2,9', 'W,8'],
    "variants' columns": ['Variant SKU,Variant Inventory Qty', 'K-2,9', 'W,8'],
    'other names': ['sku,name,price,qty', 'K-2,Large kettle,35,9', 'W,Whisk,7,8'],
    'blank names': ['sku,name,price,qty', 'W,Whisk,,8', 'K-2,,,9'],
    'only blank names': ['sku,name,qty', 'K-2,,9', 'W,,8'],
    barcodes: ['sku,EAN,qty', ',4000000000022,9', ',4000000000039,8'],
    ids: ['id,variantId,qty', `${kettle.id},${kettle.variants[1].id},9`, `${whisk.id},,8`],
    options: ['Handle,Option1 Value,Variant Inventory Qty', 'kettle,2 l,9', 'whisk,Default Title,8'],
    deliveries: ['sku,Received', 'K-2,4', 'W,+3', 'K-2,2'],
    locations: [
      INVENTORY,
      'kettle,Kettle,Volume,2 l,K-2,Shop,0,0,1,9,10',
      'whisk,Whisk,Title,Default Title,W,Shop,0,0,0,3,3',
      'whisk,Whisk,Title,Default Title,W,Loft,0,0,0,5,5',
    ],
  };
  for (const [name, rows] of Object.entries(files)) {
    const { created, updated, preview } = await shop.load(lines(...rows));
    const fields = preview.flatMap((entry) => entry.fields.map(({ field }) => field)).sort();
    expect([name, created, updated, fields, await shop.shelf()]).toEqual([
      name,
      0,
      2,
      ['stockCount', 'stockCount', 'variants'],
      RESTOCKED,
    ]);
    await shop.load(lines('sku,qty', 'K-2,3', 'W,5'));
  }
});

test('the report shows each change, and what a row said in vain', async () => {
  const shop = await shopWith(KETTLES);
  const [{ variants }] = await shop.all('products', 'variants { id }');
  const csv = lines('sku,name,qty,shelf', 'K-1,Small kettle,6,A', 'W,Whisk,5,B', 'K-3,Big kettle,4,C');
  const report = await shop.upload('products', csv);
  const { id } = variants[0];
  expect(report).toEqual({
    status: 200,
    created: 0,
    updated: 2,
    unchanged: 1,
    skipped: 0,
    problems: [],
    warnings: [
      {
        loc: ['row', 2, 'name'],
        type: 'dropped',
        msg: expect.stringMatching(/^Belongs to the product.*also row 4/),
        input: 'Small kettle',
      },
    ],
    preview: [
      {
        row: 2,
        action: 'UPDATED',
        name: 'Kettle',
        fields: [
          { field: 'stockCount', from: 9, to: 13 },
          {
            field: 'variants',
            from: [{ id, name: '1 l', stockCount: 2 }],
            to: [{ id, name: '1 l', stockCount: 6 }],
          },
        ],
      },
    ],
    layout: null,
    columns: [
      { header: 'sku', field: 'sku' },
      { header: 'name', field: 'name' },
      { header: 'qty', field: 'stockCount' },
      { header: 'shelf', field: null },
    ],
    ignoredColumns: ['shelf'],
    changeSetId: expect.any(String),
  });
  expect((await ledgerOf(shop)).slice(4)).toEqual(['K-1 IMPORT 4 6']);
  await shop.get(`mutation { undo(changeSetId: "${report.changeSetId}") { undone } }`);
  expect(await shop.shelf()).toEqual([KETTLE, WHISK]);
  expect(await shop.get('{ importFields(kind: PRODUCTS) }')).toContain('stockChange');
});

test("a listed variant sells at its row's price, the others at theirs, and only REMOVE removes", async () => {
  const shop = await shopWith(KETTLES);
  const kettleAfter = async (...rows) => (await shop.load(lines(...rows))) && (await shop.shelf())[0];
  expect(await kettleAfter(SHOPIFY, 'kettle,Kettle,Volume,1 l,K-1,28,2')).toBe(
    'Kettle 30: 1 l K-1 28 x2, 2 l K-2 35 x3, 3 l K-3 30 x4',
  );
  expect(await kettleAfter('sku,price', 'K-3,31')).toBe(
    'Kettle 31: 1 l K-1 28 x2, 2 l K-2 35 x3, 3 l K-3 31 x4',
  );
  expect(await kettleAfter('handle,price', 'kettle,33')).toBe(
    'Kettle 33: 1 l K-1 28 x2, 2 l K-2 35 x3, 3 l K-3 33 x4',
  );
  const { warned } = await shop.load(
    lines(SHOPIFY, 'kettle,Kettle,Volume,2 l,K-2,36,3', 'kettle,,,5 l,K-5,50,1'),
    'missingVariants=remove',
  );
  expect([warned, await shop.shelf()]).toEqual([
    ['row.2.variants dropped'],
    ['Kettle 36: 2 l K-2 36 x3, 5 l K-5 50 x1', WHISK],
  ]);
});

test('what cannot be done as asked is refused at its row', async () => {
  const shop = await shopWith(KETTLES);
  const refusals = [
    [['sku,qty', 'W,1', 'NOPE,2'], 'row.3.sku not_found'],
    [['sku,qty', '#N/A,5'], 'row.2.sku value_error'],
    [['sku,qty', 'W,+20'], 'row.2.stockCount value_error'],
    [['sku,stockChange', 'K-1,-3'], 'row.2.stockChange insufficient_stock'],
    [['handle,stockChange', 'kettle,1'], 'row.2.stockChange value_error'],
    [['handle,qty', 'kettle,1'], 'row.2.stockCount value_error'],
    [['sku,qty', 'K-1,1', 'W,2', 'K-1,3'], 'row.4.sku unique'],
    [['sku,qty', 'W,1', 'K-1,2', 'w,3'], 'row.4.sku unique'],
    [['sku,name,qty', 'NEW,Pan,1'], 'row.1.price missing'],
    [['Handle,Option1 Value,Variant Inventory Qty', 'pan,Large,1'], 'row.2.handle not_found'],
    [[INVENTORY, 'kettle,Kettle,Volume,9 l,K-9,Shop,0,0,0,1,1'], 'row.2.sku not_found'],
  ];
  for (const [rows, problem] of refusals)
    expect([rows, await shop.refused(lines(...rows))]).toEqual([rows, [problem]]);
  expect(await shop.shelf()).toEqual([KETTLE, WHISK]);
  const { updated, skipped, problems } = await shop.load(lines('sku,qty', 'NOPE,2', 'W,1'), 'onError=skip');
  expect([updated, skipped, briefly(problems)]).toEqual([1, 1, ['row.2.sku not_found']]);
});

test('variants may share a SKU, which then names none of them, and never joins two products', async () => {
  const shop = await shopWith();
  const lids = ['lid,Lid,Size,S,X,4,1', 'lid,,,M,X,5,2'];
  const others = ['pan,Pan,Size,S,X,20,3', 'pan,,,M,Y,22,4', 'peg,Peg,Title,Default Title,Y,1,5'];
  expect((await shop.load(lines(SHOPIFY, ...lids))).warned).toEqual(['row.3.sku assumed']);
  expect(await shop.load(lines(SHOPIFY, ...others))).toMatchObject({
    created: 2,
    warned: ['row.2.sku assumed'],
  });
  expect(await shop.load(lines(SHOPIFY, ...lids, ...others))).toMatchObject({ unchanged: 3 });
  expect(await shop.refused(lines('sku,qty', 'X,9'))).toEqual(['row.2.sku ambiguous']);
  await shop.load(lines(SHOPIFY, 'lid,,,M,X,5,7', 'lid,,,L,X,6,8'));
  expect(await shop.shelf()).toEqual([
    'Lid 4: S X 4 x1, M X 5 x7, L X 6 x8',
    'Pan 20: S X 20 x3, M Y 22 x4',
    'Peg Y 1 x5',
  ]);
});

test('a product whose handle has changed is known by its SKUs, but a copy of it is a new one', async () => {
  const shop = await shopWith(KETTLES);
  const renamed = KETTLES.replaceAll('kettle,', 'boiler,');
  expect(await shop.load(renamed)).toMatchObject({ created: 0, updated: 2, warned: ['row.2.name assumed'] });
  const copyFirst = lines(...KETTLES.split('\n').slice(0, 4), ...renamed.split('\n').slice(1));
  expect(await shop.load(copyFirst)).toMatchObject({ created: 1, unchanged: 2 });
  expect(await shop.all('products', 'slug')).toEqual([
    { slug: 'boiler' },
    { slug: 'whisk' },
    { slug: 'kettle' },
  ]);
});

test('a nameless row that names nothing joins the product above with a warning, as does a file without keys', async () => {
  const shop = await shopWith();
  const csv = lines('SKU,Name,Price,Stock', 'J,Jug,8,2', 'Q,,40,6', ',Tray,9,1');
  expect((await shop.load(csv)).warned).toEqual(['row.3.name assumed', 'row.4.sku assumed']);
  expect(await shop.load(csv)).toMatchObject({ created: 1, unchanged: 1 });
  await shop.load(lines('sku,qty', 'J,3'));
  expect(await shop.shelf()).toEqual(['Jug J 8: J J 8 x3, Q Q 40 x6', 'Tray 9 x1', 'Tray 9 x1']);
});

const GLOVES = [
  '20,variable,G,Glove,1,,,,Size,"7, 8"',
  '21,variation,G-7,Glove - 7,1,1,11,G,Size,7',
  '22,variation,G-8,Glove - 8,1,2,12,G,Size,8',
];

test("WooCommerce's variations are found without their parent, and under new SKUs", async () => {
  const shop = await shopWith(lines(WOO, ...GLOVES));
  const ids = await shop.all('products', 'id variants { id }');
  await shop.load(lines(WOO, GLOVES[0], GLOVES[2].replace(',2,12', ',5,12')));
  await shop.load(lines(WOO, GLOVES[1].replace(',1,11', ',6,11')));
  expect(await shop.shelf()).toEqual(['Glove G 11: 7 G-7 11 x6, 8 G-8 12 x5']);
  await shop.load(
    lines(WOO, ...GLOVES)
      .replace(/\bG\b/g, 'H')
      .replace('Size,7', 'Size,Seven'),
  );
  expect(await shop.shelf()).toEqual(['Glove H 11: Seven H-7 11 x1, 8 H-8 12 x2']);
  expect(await shop.all('products', 'id variants { id }')).toEqual(ids);
});

test("a shop's ids find products without SKUs, also after an undo, and another shop's same ids do not", async () => {
  const ours = lines(
    WOO,
    '1,variable,,Sock,1,,,,Size,S',
    '2,variation,,Sock - S,1,3,4,id:1,Size,S',
    '3,simple,,Lace,1,2,1,,,',
  );
  const theirs = lines(WOO, '1,simple,,Candle,1,7,3,,,', '3,simple,,Wick,1,8,2,,,');
  const shop = await shopWith(ours);
  expect(await shop.load(theirs)).toMatchObject({ created: 2, updated: 0 });
  const [{ id }] = await shop.all('products', 'id');
  await shop.get(`mutation { deleteProduct(id: "${id}") { id } }`);
  const [deletion] = (await shop.get('{ changeSets(last: 1) { nodes { id } } }')).nodes;
  await shop.get(`mutation { undo(changeSetId: "${deletion.id}") { undone } }`);
  for (const file of [ours, theirs])
    expect(await shop.load(file)).toMatchObject({ unchanged: 2, changeSetId: null });
  await shop.load(ours.replace('Lace', 'Bootlace'));
  expect(await shop.shelf()).toEqual(['Sock 4: S 4 x3', 'Bootlace 1 x2', 'Candle 3 x7', 'Wick 2 x8']);
});

test('products that were imported before there were options or remembered ids are found by the same files', async () => {
  const shop = await shopWith();
  const pinned = (name, price, stockCount) => ({ name, price, stockCount });
  await shop.addProduct({
    name: 'Scarf',
    slug: 'scarf',
    price: 9,
    variants: [pinned('S / red', 9, 1), pinned('L / red', 12, 2)],
  });
  await shop.addProduct({ name: 'Sock', price: 4, variants: [pinned('S', 4, 3)] });
  const ids = await shop.all('products', 'id variants { id }');
  await shop.load(
    lines(
      'Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant Price',
      'scarf,Scarf,Size,S,Colour,red,9',
      'scarf,,,L,,red,12',
    ),
  );
  await shop.load(lines(WOO, '1,variable,,Sock,1,,,,Size,S', '2,variation,,Sock - S,1,3,4,id:1,Size,S'));
  expect(await shop.all('products', 'id variants { id }')).toEqual(ids);
  expect(await shop.all('products', 'options { name values } variants { ownPrice }')).toEqual([
    {
      options: [
        { name: 'Size', values: ['S', 'L'] },
        { name: 'Colour', values: ['red'] },
      ],
      variants: [{ ownPrice: null }, { ownPrice: 12 }],
    },
    { options: [{ name: 'Size', values: ['S'] }], variants: [{ ownPrice: null }] },
  ]);
});

test('a slug that is made from a name leaves room for the handle of a later row', async () => {
  const filler = Array.from({ length: 500 }, (_, index) => `f${index},Filler,1`);
  const shop = await shopWith(lines('handle,name,price', ',Bowl,1', ...filler, 'bowl,Dish,2'));
  expect(await shop.get('{ productBySlug(slug: "bowl") { name } }')).toEqual({ name: 'Dish' });
});
