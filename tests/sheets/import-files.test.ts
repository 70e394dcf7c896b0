import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { startApp } from '../support/app.js';
import { briefly } from '../support/client.js';
import { newPlace, tempFolder } from '../support/place.js';
import { startServer } from '../support/process.js';

const TABLE = [
  ['sku', 'name', 'price', 'stockCount', 'isAvailable'],
  ['007', 'Crème brûlée, "large"', '1299.50', '1200', 'true'],
  ['B-2', 'Müsli für Groß; 5 €', '12.50', '3', 'false'],
];
const RECORDS = [
  { sku: '007', name: 'Crème brûlée, "large"', price: 1299.5, stockCount: 1200, isAvailable: true },
  { sku: 'B-2', name: 'Müsli für Groß; 5 €', price: 12.5, stockCount: 3, isAvailable: false },
];

const quote = (cell) => (/[",;\t|]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
const csv = (rows = TABLE, separator = ',', end = '\r\n') =>
  rows.map((row) => row.map(quote).join(separator) + end).join('');
const withColumn = (index, ...cells) =>
  TABLE.map((row, number) => (number === 0 ? row : row.with(index, cells[number - 1])));
const withHeader = (...header) => TABLE.with(0, header);

const SAVED_AS = {
  plain: csv(),
  'a byte-order mark': `\uFEFF${csv()}`,
  'UTF-16LE and tabs': iconv.encode(csv(TABLE, '\t'), 'utf-16le', { addBOM: true }),
  'UTF-16BE': iconv.encode(csv(), 'utf-16be', { addBOM: true }),
  'UTF-16 without a mark': iconv.encode(csv(), 'utf-16le'),
  'Windows-1252': iconv.encode(csv(), 'windows-1252'),
  'decomposed accents': csv().normalize('NFD'),
  'semicolons and decimal commas': csv(withColumn(2, '1.299,50', '12,5'), ';'),
  'currency signs': csv(withColumn(2, '$1,299.50', 'USD 12.50')),
  'spaces between thousands': csv(withColumn(2, '1\u00a0299,50 €', '12,50 €'), ';'),
  'integers with decimals': csv(withColumn(3, '1,200.0', '3.0')),
  'full-width characters': csv(
    withColumn(2, '１２９９．５', '12.5').with(0, ['sku', 'name', 'price（€）', 'qty', 'active']),
  ),
  'yes and no': csv(withColumn(4, 'Yes', 'NO')),
  'a protected SKU': csv(withColumn(0, '="007"', 'B-2')),
  'a sep= line': `sep=|\r\n${csv(TABLE, '|')}`,
  'line feeds': csv(TABLE, ',', '\n').trimEnd(),
  'carriage returns': csv(TABLE, ',', '\r'),
  'other headers': csv(withHeader(' Product Code ', 'TITLE*', 'Regular price (EUR)', 'qty', 'is_available')),
  padding: TABLE.map((row) => row.map((cell) => `  ${quote(cell)} `).join(',')).join('\n'),
  'blank rows and columns': `\n${csv(TABLE.flatMap((row) => [['', ...row, '', ''], [], ['', '', ' ']]))}\x1a`,
  'a title': `Price list, "spring" 2026;\r\nPrice,in euros\r\n\r\n${csv(TABLE, ';')}`,
};

test.each(Object.keys(SAVED_AS))('a file saved with %s gives the same records', async (name) => {
  const app = await startApp();
  expect(await app.upload('products', SAVED_AS[name])).toMatchObject({
    status: 200,
    created: 2,
    updated: 0,
    skipped: 0,
    problems: [],
    ignoredColumns: [],
  });
  expect(await app.all('products', 'sku name price stockCount isAvailable')).toEqual(RECORDS);
});

test('a legacy code page is read right, or refused with the option that settles it', async () => {
  const app = await startApp();
  const samples = [
    ['windows-1252', 'Søren Ærø', 'read'],
    ['windows-1252', 'São João’s 2 m² “café” – 20°C™', 'read'],
    ['windows-1250', 'Dvořák Němec Příliš', 'either'],
    ['windows-1250', 'Michał Wąs Łódź', 'either'],
    ['windows-1251', 'Иван Петров и Мария', 'either'],
    ['koi8-r', 'Иван Петров и Мария', 'either'],
    ['windows-1253', 'Γιώργος Παπαδόπουλος', 'either'],
    ['windows-1254', 'Ayşe Yılmaz', 'either'],
    ['macintosh', 'José Müller', 'either'],
    ['cp850', 'José Müller', 'either'],
    ['shift_jis', '抹茶のケーキ', 'either'],
    ['gb18030', '绿茶', 'either'],
    ['gb18030', '圭汇居锭 Müller', 'either'],
    ['windows-1252', 'Guðrún Þór', 'either'],
    ['euc-kr', '녹차', 'either'],
  ];
  for (const [encoding, name, expected] of samples) {
    const bytes = iconv.encode(`sku,name,price\nA,${name},1\n`, encoding);
    const { detail } = await app.upload('products', bytes);
    if (detail) {
      expect([expected, briefly(detail), detail[0].msg]).toEqual([
        'either',
        ['csv value_error'],
        expect.stringContaining('--encoding'),
      ]);
      await app.upload('products', bytes, `encoding=${encoding}`);
    }
    expect([encoding, await app.all('products', 'name')]).toEqual([encoding, [{ name }]]);
    await app.upload('products', 'sku,name\nA,Reset');
  }
});

test('an accent far down the file, or a character across two chunks, is not garbled', async () => {
  const app = await startApp();
  const filler = `name,price\n${'\n'.repeat(70_000)}`;
  await app.upload('products', iconv.encode(`${filler}Café,1`, 'windows-1252'));
  await app.upload('products', `${filler.slice(0, 65_535)}Éa,1`);
  await app.upload('products', iconv.encode(`${filler.slice(0, 32_766)}😀,1`, 'utf-16le', { addBOM: true }));
  expect(await app.all('products', 'name')).toEqual([{ name: 'Café' }, { name: 'Éa' }, { name: '😀' }]);
});

test('what is not a CSV file is named, with its remedy', async () => {
  const app = await startApp();
  const files = [
    ['PK\x03\x04\x14\0', /\.xlsx.*save it as CSV/],
    ['\xd0\xcf\x11\xe0\xa1\xb1', /\.xls workbook/],
    ['\x1f\x8b\x08', /Unpack/],
    ['[{"name":"A"}]', /JSON/],
    ['<?xml version="1.0"?>', /XML/],
    ['\0\0\x01\x02'.repeat(50), /binary/],
    [' \n\n', /empty/],
    ['name,price\nCaf\xc3\xa9,1\nCr\xe8me,1', /Mixes UTF-8/],
  ];
  for (const [bytes, message] of files) {
    expect(await app.upload('products', Buffer.from(bytes, 'latin1'), 'onError=skip')).toMatchObject({
      status: 422,
      detail: [{ loc: ['csv'], msg: expect.stringMatching(message) }],
    });
  }
});

test('broken quoting names its row and stores nothing, even when skipping', async () => {
  const app = await startApp();
  const start = 'Title\nname,price\n"Two\nlines",1\n\n';
  for (const rest of ['"Open,2\nNext,3\n', '"Open,2\n"Next",3\n', '"Closed"early,2\n']) {
    expect(briefly((await app.upload('products', start + rest, 'onError=skip')).detail)).toEqual([
      'row.5 value_error',
    ]);
  }
  expect(await app.count('products')).toBe(0);
  await app.upload('products', `${start}5" nail,2\n6" nail,3`);
  expect(await app.all('products', 'name')).toEqual([
    { name: 'Two\nlines' },
    { name: '5" nail' },
    { name: '6" nail' },
  ]);
});

test.each(['is there', 'is missing'])(
  'a long file whose last row has a bare quote gives each row once, when the temporary folder %s',
  async (state) => {
    const folder = join(tempFolder(), state === 'is there' ? '' : 'missing');
    const server = await startServer(await newPlace(), [], { env: { TMPDIR: folder } });
    const products = Array.from({ length: 300 }, (_, index) => ({
      sku: `S-${index}`,
      name: index === 299 ? '5" nail' : `Part ${index}`,
      description: `${index} ${'x'.repeat(900)}`,
    }));
    const rows = products.map((product) => `${Object.values(product).join()},2\n`);
    const { created, problems } = await server.upload(
      'products',
      `sku,name,description,price\n${rows.join('')}`,
    );
    expect({ created, problems }).toEqual({ created: 300, problems: [] });
    expect(await server.all('products', 'sku name description')).toEqual(products);
  },
);

test('a number is read by its column, and an ambiguous one names the option', async () => {
  const app = await startApp();
  const read = async (prices, options) => {
    const { detail } = await app.upload(
      'products',
      `sku;name;price\n${prices.map((price, index) => `${index};A;${price}`).join('\n')}`,
      options,
    );
    return (
      detail?.map(({ loc, msg }) => `${loc[1]} ${msg}`) ??
      (await app.all('products', 'price')).map(({ price }) => price)
    );
  };
  expect(await read(['1.299', '2,5'])).toEqual([1299, 2.5]);
  expect(await read(['1,299', '2.5'])).toEqual([1299, 2.5]);
  expect(await read(['1.299', '2'])).toEqual([
    '2 Is ambiguous: it could be 1.299 or 1299. To settle it, set the decimal option (--decimal) to POINT or COMMA',
  ]);
  expect(await read(['1.299', '2'], 'decimal=comma')).toEqual([1299, 2]);
  expect(await read(['1.299', '2.5'])).toEqual(['2 Must have at most 2 decimals']);
  expect(await read(['1.5', '2.5', '3,5', '1,000'])).toEqual([
    expect.stringMatching(/^4 Is not written with a decimal point/),
    expect.stringMatching(/^5 Is ambiguous/),
  ]);
  expect(await read(['(5.00)', '5%', '1.2.3', '1 2'])).toEqual([
    '2 Must be above 0',
    ...[3, 4, 5].map((row) => `${row} Must be a decimal number, such as 12.50`),
  ]);
});
