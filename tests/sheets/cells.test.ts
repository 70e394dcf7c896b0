import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startApp } from '../support/app.js';
import { download } from '../support/client.js';
import * as op from '../support/generated/operations.js';
import { file, importFresh } from '../support/sheet.js';

/** What each cell of one column gives: its stored value, or its problem's type. */
async function column(header, field, cells, options) {
  const others = field === 'price' ? ['', ''] : [';price', ';500'];
  const rows = cells.map((cell, index) => `K${index};Jug;${cell}${others[1]}`);
  const csv = file(`SKU;Name;${header}${others[0]}`, ...rows);
  const { report, outcome } = await importFresh('products', csv, `sku ${field}`, options);
  const values = cells.map(
    (_, index) =>
      report.problems.find(({ loc }) => loc[1] === index + 2)?.type ??
      outcome.stored.find(({ sku }) => sku === `K${index}`)[field],
  );
  return { values, warnings: outcome.warnings, report };
}

async function expectColumn(header, field, pairs, warnings, options) {
  const read = await column(header, field, Object.keys(pairs), options);
  expect(Object.fromEntries(Object.keys(pairs).map((cell, index) => [cell, read.values[index]]))).toEqual(
    pairs,
  );
  expect(read.warnings).toEqual(warnings);
  return read.report;
}

test('an amount is read with its currency, its cents or its dash, and nothing else', async () => {
  const pairs = {
    '45¢': 0.45,
    '80p': 0.8,
    '0.45¢': 'decimal_parsing',
    '7.–': 7,
    'Fr. 8.—': 8,
    'CHF 1’250.-': 1250,
    'Rs. 2,49,500': 249_500,
    '₹350/-': 350,
    'US $3.25': 3.25,
    '$4.00 each': 4,
    '.75': 0.75,
    '3 DOZ': 'decimal_parsing',
    '2.50/kg': 'decimal_parsing',
    '5-7': 'decimal_parsing',
    '2k': 'decimal_parsing',
  };
  await expectColumn('Price', 'price', pairs, []);
  await expectColumn('Prix', 'price', { '12€50': 12.5, '9,– €': 9, '1 200,00 EUR': 1200 }, []);
});

test('a header that says cents, and a second currency, are warned of', async () => {
  await expectColumn('Price (cents)', 'price', { 1250: 12.5 }, ['row.2.price assumed']);
  await expectColumn('Price', 'price', { $5: 5, '6 USD': 6, '€7': 7 }, ['row.4.price assumed']);
});

test("a computer's imprecision is rounded, and real decimals only on request", async () => {
  const noise = { 4.349999: 4.35, '4.3500000000000005': 4.35, '1299.98999023438': 1299.99 };
  const real = { 8.4034: 'decimal_max_places', '10.0050': 'decimal_max_places' };
  const report = await expectColumn('Price', 'price', { ...noise, ...real }, ['row.2.price rounded']);
  expect(report.problems[0]).toMatchObject({
    msg: 'Must have at most 2 decimals. To make it 8.40, set the round option (--round)',
    ctx: { option: 'round', choices: 'true' },
  });
  await expectColumn(
    'Price',
    'price',
    { 8.4034: 8.4, '10.0050': 10.01, 1.005: 1.01, 3.5: 3.5 },
    ['row.2.price rounded'],
    'round=true',
  );
});

test('any amount that went through a 32-bit float comes back exactly', async () => {
  const amounts = fc
    .sample(fc.integer({ min: 1, max: 400_000 }), { seed: 3, numRuns: 200 })
    .map((cents) => cents / 100);
  const cells = amounts.map((amount, index) =>
    index % 2 ? String(Math.fround(amount)) : Math.fround(amount).toFixed(6),
  );
  expect((await column('Price', 'price', cells)).values).toEqual(amounts);
});

test('stock is a number of pieces, and a plus sign names the column that adds', async () => {
  const pairs = {
    '6 pcs': 6,
    '7 Stk.': 7,
    '8x': 8,
    '2 DOZ': 'int_parsing',
    '3 kg': 'int_parsing',
    $4: 'int_parsing',
    '+20': 'value_error',
  };
  const { problems } = await expectColumn('Qty', 'stockCount', pairs, []);
  expect(problems.at(-1).msg).toContain('"stockChange"');
});

test("thousands in a count are settled by the file's other numbers, or by being whole", async () => {
  const stock = async (price, count) => {
    const { outcome } = await importFresh(
      'products',
      file('sku;name;price;qty', `A;Jug;${price};${count}`),
      'stockCount',
    );
    return [outcome.stored[0]?.stockCount, ...outcome.problems, ...outcome.warnings];
  };
  const ASSUMED = 'row.2.stockCount assumed';
  expect(await stock('4', '2,400')).toEqual([2400, ASSUMED]);
  expect(await stock('4.50', '2,000')).toEqual([2000, ASSUMED]);
  expect(await stock('4,50', '2.000')).toEqual([2000, ASSUMED]);
  expect(await stock('4.50', '2.400')).toEqual([undefined, 'row.2.stockCount int_from_float', ASSUMED]);
  expect(await stock('4', '2.000')).toEqual([undefined, 'row.2.stockCount value_error']);
});

test('a cost of 0 is no cost', async () => {
  await expectColumn('Cost', 'costPrice', { '0.00': null, '2.50': 2.5 }, ['row.2.costPrice assumed']);
});

test('a code that lost its digits is refused, and a barcode is left out where something else names the item', async () => {
  const csv = file(
    'sku;name;price;ean',
    '5.01234E+12;Jug;4;',
    '7,6E+019;Jar;4;',
    '1.234567890128E+12;Pan;4;',
    '12E45;Pot;4;8.71235E+12',
    'L;Lid;4;87123456.0',
  );
  const { outcome, app } = await importFresh('products', csv, 'sku barcode');
  expect(outcome).toEqual({
    problems: ['row.2.sku value_error', 'row.3.sku value_error'],
    warnings: ['row.4.sku assumed', 'row.5.barcode dropped'],
    stored: [
      { sku: '1234567890128', barcode: null },
      { sku: '12E45', barcode: null },
      { sku: 'L', barcode: '87123456' },
    ],
  });
  expect((await app.upload('products', file('barcode,qty', '8.71235E+12,3'))).detail).toMatchObject([
    { loc: ['row', 2, 'barcode'], msg: expect.stringContaining('lost digits') },
  ]);
});

test("a spreadsheet's error is a problem, and a placeholder an empty cell", async () => {
  const errors = ['#N/A', '#REF!', '#DIV/0!', '#NAME?', '#WERT!', '#NV', '#¡VALOR!', '########'];
  const nothing = ['NULL', 'n/a', '-', '—', '\\N', 'NaN'];
  const texts = ['#1 seller', 'Null', 'None', 'NA'];
  const pairs = (value, cells) =>
    Object.fromEntries(cells.map((cell) => [cell, value === undefined ? cell : value]));
  await expectColumn(
    'Category',
    'category',
    { ...pairs(null, nothing), ...pairs('value_error', errors), ...pairs(undefined, texts) },
    ['row.2.category placeholder'],
  );
  const report = await expectColumn(
    'Cost',
    'costPrice',
    { ...pairs(null, [' $-  ', 'none', ...nothing]), '#N/A': 'value_error' },
    ['row.2.costPrice placeholder'],
  );
  expect(report.warnings[0].msg).toBe(
    'Stands for no value, and was read as an empty cell (also rows 3, 4, 5, 6, 7, 8, 9)',
  );
});

test('a placeholder for a name makes neither a product of that name nor a variant', async () => {
  const { outcome } = await importFresh(
    'products',
    file('SKU,Name,Price,Image', 'A,Jug,4,n/a', 'B,NULL,5,'),
    'name images { url } variants { name }',
  );
  expect(outcome).toMatchObject({
    problems: ['row.3.name value_error'],
    stored: [{ name: 'Jug', images: [], variants: [] }],
  });
});

test.each([
  ['all columns', undefined],
  ['a few columns', ['NAME', 'SKU', 'PRICE', 'CATEGORY', 'TAGS']],
])('our own export of %s gives back text that looks like a placeholder or an error', async (_, columns) => {
  const [source, target] = [await startApp(), await startApp()];
  for (const text of ['NULL', 'n/a', '-', '#N/A', 'Total'])
    await source.addProduct({ name: text, sku: text, category: text, tags: [text] });
  const report = await target.upload(
    'products',
    await download(await source.get(op.ExportProductsDocument, { columns })),
  );
  expect([report.created, report.layout]).toEqual([5, columns ? null : 'Stockroom']);
  const fields = 'name sku category tags';
  expect(await target.all('products', fields)).toEqual(await source.all('products', fields));
});
