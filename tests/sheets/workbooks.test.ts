import { expect, test } from 'vitest';
import { briefly } from '../support/client.js';
import { importFresh } from '../support/sheet.js';
import { partsOf, row, text, value, workbookOf, zipOf } from './xlsx/workbook.js';

const texts = (...cells) => row(...cells.map((cell) => text(cell)));
const list = (name) => texts('SKU', 'Name', 'Price') + row(text(name), text(name), value(4));

test('the first visible sheet that has our headers is read, unless another is named', async () => {
  const tabs = {
    Old: list('Lid'),
    Cover: texts('Name') + texts('Spring list'),
    Now: list('Jug'),
    Next: list('Jar'),
    Blank: '',
  };
  const book = await workbookOf(tabs, { hidden: ['Old'] });
  const { app, report, outcome } = await importFresh('products', book, 'name');
  expect([outcome.stored, report.warnings]).toMatchObject([
    [{ name: 'Jug' }],
    [{ loc: ['sheet'], ctx: { option: 'sheet', choices: 'Old,Cover,Next' } }],
  ]);
  expect(await app.upload('products', book, 'sheet=old')).toMatchObject({ created: 1, warnings: [] });
  expect(await app.all('products', 'name')).toEqual([{ name: 'Jug' }, { name: 'Lid' }]);
  expect(briefly((await app.upload('products', book, 'sheet=Nope')).detail)).toEqual(['sheet enum']);
  expect(briefly((await app.upload('products', 'name,price\nPan,1', 'sheet=Now')).detail)).toEqual([
    'sheet value_error',
  ]);
});

test("a workbook's typed cells are never ambiguous, and those that a spreadsheet spoilt are refused", async () => {
  const date = value(36_529, 's="1"');
  const item = (sku, price, ...rest) => row(sku, text('Jug'), price, ...rest);
  const book = await workbookOf(
    texts('SKU', 'Name', 'Price', 'Qty', 'Active') +
      item(value(4_006_381_333_931), value(0.1 + 0.2), value(1800), value(0, 't="b"'), text('side note')) +
      item(text('B'), text('2,50')) +
      item(text('C'), value(1.299)) +
      item(value('1.2345678901234501E+19'), value(4)) +
      item(date, date) +
      item(text('F'), value('#DIV/0!', 't="e"')),
    { formats: [14] },
  );
  expect((await importFresh('products', book, 'sku name price stockCount isAvailable')).outcome).toEqual({
    problems: [
      'row.4.price decimal_max_places',
      'row.5.sku value_error',
      'row.6.sku value_error',
      'row.6.price value_error',
      'row.7.price value_error',
    ],
    warnings: ['row.2 dropped'],
    stored: [
      { sku: '4006381333931', name: 'Jug', price: 0.3, stockCount: 1800, isAvailable: false },
      { sku: 'B', name: 'Jug', price: 2.5, stockCount: 0, isAvailable: true },
    ],
  });
  const people = await workbookOf(
    texts('Email', 'Name', 'Born') + row(text('a@example.com'), text('A'), date),
    { formats: [14] },
  );
  expect((await importFresh('users', people, 'name')).outcome).toEqual({
    problems: [],
    warnings: [],
    stored: [{ name: 'A' }],
  });
});

test('the limit on unpacked bytes is the setting', async () => {
  const { report } = await importFresh('products', await workbookOf(list('Jug').repeat(100)), 'name', '', {
    maxWorkbookBytes: 5000,
  });
  expect(report.errors).toMatchObject([{ extensions: { limit: 'maxWorkbookBytes', max: 5000 } }]);
});

test("a CSV export's guards are taken off in a workbook too, unless the cell is formatted as text", async () => {
  const item = (sku, name) => row(text(sku), name, value(4));
  const book = await workbookOf(
    texts('SKU', 'Name', 'Price') +
      item('A', text("'-Jug")) +
      item('B', text("'-Jar", 's="1"')) +
      item('C', text("'Tis")),
    { formats: [49] },
  );
  expect((await importFresh('products', book, 'name')).outcome.stored).toEqual(
    ['-Jug', "'-Jar", "'Tis"].map((name) => ({ name })),
  );
});

test('a merged cell is the value of each row that it spans, unless it is a count', async () => {
  const parts = partsOf(
    texts('SKU', 'Name', 'Category', 'Price', 'Qty') +
      row(text('A'), text('Jug'), text('Kitchen'), value(4.5), value(3)) +
      texts('B', 'Jar') +
      row(text('C'), text('Peg'), '<c/>', value(2)),
  );
  const merges = ['C2:C3', 'D2:D3', 'E2:E3'].map((ref) => `<mergeCell ref="${ref}"/>`).join('');
  const sheet = 'xl/worksheets/sheet1.xml';
  parts[sheet] = parts[sheet].replace('</sheetData>', `$&<mergeCells>${merges}</mergeCells>`);
  expect((await importFresh('products', await zipOf(parts), 'category price stockCount')).outcome).toEqual({
    problems: [],
    warnings: [],
    stored: [
      { category: 'Kitchen', price: 4.5, stockCount: 3 },
      { category: 'Kitchen', price: 4.5, stockCount: 0 },
      { category: null, price: 2, stockCount: 0 },
    ],
  });
});
