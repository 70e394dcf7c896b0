import { expect, test } from 'vitest';
import { briefly } from '../../../support/client.js';
import { file, importFresh } from '../../../support/sheet.js';
import { OTHER_FORMS } from './other-forms.js';
import { SHOP_EXPORTS } from './shop-exports.js';

const ITEM = 'name sku price stockCount barcode isAvailable';
const FIELDS = `${ITEM} isPublished category tags images { url } variants { ${ITEM} options { name value } }`;

function line({
  name,
  sku,
  price,
  stockCount,
  barcode,
  isAvailable,
  isPublished,
  category,
  tags,
  images,
  options,
}) {
  const parts = [
    `${name} ${sku ?? '-'} ${price}×${stockCount}`,
    barcode && `#${barcode}`,
    !isAvailable && 'unavailable',
    isPublished === false && 'unpublished',
    category && `in ${category}`,
    tags?.length && `[${tags.join(', ')}]`,
    ...(options ?? []).map((option) => `${option.name}=${option.value}`),
  ];
  return (
    parts.filter(Boolean).join(' ') +
    (images?.length ? `, ${images.length} image${images.length > 1 ? 's' : ''}` : '')
  );
}

const linesOf = (products) =>
  products.flatMap((product) => [line(product), ...product.variants.map((variant) => `  ${line(variant)}`)]);

test.each([...SHOP_EXPORTS, ...OTHER_FORMS])(
  '$layout, with $form, is read, and changes nothing a second time',
  async ({ layout, rows, options, products, warnings }) => {
    const { app, report, outcome } = await importFresh('products', file(...rows), FIELDS, options);
    expect({ layout: report.layout, ...outcome, stored: linesOf(outcome.stored) }).toEqual({
      layout,
      problems: [],
      warnings,
      stored: products,
    });
    expect(await app.upload('products', file(...rows), options)).toMatchObject({
      created: 0,
      unchanged: report.created,
    });
  },
);

test("a variant's own cost is left out with a warning", async () => {
  const csv = file(
    'Handle,Title,Option1 Name,Option1 Value,Variant Price,Cost per item',
    'vest,Vest,Size,S,15,6',
    'vest,,,M,15,6',
    'vest,,,L,17,7',
  );
  expect((await importFresh('products', csv, 'costPrice')).outcome).toEqual({
    problems: [],
    warnings: ['row.4.costPrice dropped'],
    stored: [{ costPrice: 6 }],
  });
});

const stockOf = async (app) =>
  (await app.all('products', 'name stockCount variants { stockCount }')).flatMap(
    ({ name, stockCount, variants }) => [
      name,
      ...(variants.length > 0 ? variants.map((variant) => variant.stockCount) : [stockCount]),
    ],
  );

const ITEM_COLUMNS = 'Handle,Title,Option1 Name,Option1 Value,SKU,HS Code,COO';
const [SMALL, PEG] = ['vest,Other,Size,S,,,', 'peg,Other,Title,Default Title,PEG,,'];

test.each([
  [
    'a row for each location, in any order',
    [
      `${ITEM_COLUMNS},Location,Unavailable,Committed,Available,On hand`,
      `${SMALL},Yard,1,2,7,10`,
      `${PEG},Yard,0,0,-2,-2`,
      `${SMALL},Van,0,0,4,4`,
      `${PEG},Van,not stocked,not stocked,not stocked,not stocked`,
    ],
    [11, 0],
  ],
  [
    'new counts',
    [
      `${ITEM_COLUMNS},Location,Committed (not editable),Available (not editable),On hand (current),On hand (new)`,
      `${SMALL},Yard,2,8,10,13`,
      `${PEG},Yard,1,5,6,`,
    ],
    [11, 5],
  ],
  [
    'an edited "On hand"',
    [`${ITEM_COLUMNS},Location,Unavailable,Committed,Available,On hand`, `${SMALL},Yard,0,2,8,20`],
    [18, 40],
  ],
  [
    'a column for each location',
    [`${ITEM_COLUMNS},Yard,Van`, `${SMALL},6,5`, `${PEG},not stocked,3`],
    [11, 3],
  ],
])("Shopify's inventory file with %s sets stock, and nothing else", async (_, rows, [small, peg]) => {
  const base = file(
    'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price,Variant Inventory Qty',
    'vest,Vest,Size,S,,15,2',
    'vest,,,M,,17,3',
    'peg,Peg,Title,Default Title,PEG,2,40',
  );
  const { app } = await importFresh('products', base, 'name');
  expect(await app.upload('products', file(...rows))).toMatchObject({
    layout: 'Shopify inventory',
    created: 0,
  });
  expect(await stockOf(app)).toEqual(['Vest', small, 3, 'Peg', peg]);
});

test('one unreadable location leaves its item as it was', async () => {
  const { app } = await importFresh(
    'products',
    file('handle,sku,name,price,qty', 'peg,PEG,Peg,2,40'),
    'name',
  );
  const csv = file(`${ITEM_COLUMNS},Location,On hand`, `${PEG},Yard,3`, `${PEG},Van,some`);
  expect(briefly((await app.upload('products', csv, 'onError=skip')).problems)).toEqual([
    'row.3.onHand int_parsing',
  ]);
  expect(await stockOf(app)).toEqual(['Peg', 40]);
});

test.each([
  [
    'Square',
    'two locations',
    3,
    ['Vest,Large,,,,17.00,N,Size,Large,,,,3', 'Waistcoat,Large,,,,17.00,N,Size,Large,,,,8'],
    ['Waistcoat', 3, 8, 'Peg', 35, 'Peg', 0],
  ],
  ['Squarespace', 'variants', 2, ['Unlimited', '8'], ['Vest', 2, 8, 'Peg', 40]],
  ['Wix', 'media rows', 3, [',3,', ',8,'], ['Vest', 2, 8]],
  ['Magento', 'configurable products and store views', 5, ['3.0000', '8.0000'], ['Vest', 2, 8, 'Peg', 40]],
  ['BigCommerce', 'Bulk Edit', 3, [',3,', ',8,'], ['Vest', 2, 8]],
  ['Product feed', 'item groups', 4, ['M,,,', 'M,,8,'], ['Vest', 2, 8, 'Peg', 0]],
])(
  "one variant's row of a later %s file changes that variant",
  async (layout, form, index, [from, to], expected) => {
    const { rows } = SHOP_EXPORTS.find((each) => each.layout === layout && each.form === form);
    const { app } = await importFresh('products', file(...rows), 'name');
    const header = rows.find((row) => !row.startsWith('#'));
    expect(await app.upload('products', file(header, rows[index].replace(from, to)))).toMatchObject({
      created: 0,
      updated: 1,
    });
    expect(await stockOf(app)).toEqual(expected);
  },
);
