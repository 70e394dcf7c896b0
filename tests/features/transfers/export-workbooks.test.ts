import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { partIn, readCells } from '../../sheets/xlsx/workbook.js';
import { startApp } from '../../support/app.js';
import { download, refusalIn } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { runSql } from '../../support/place.js';

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
const exportOf = (kind, args) => `mutation { export${kind}(${args}) { filename rowCount downloadUrl } }`;

test('a workbook has typed cells, no formula, and a bold, frozen header over fitting columns', async () => {
  const app = await startApp({ timeZone: 'Asia/Tokyo' });
  await app.addProduct({
    name: '=1+1, and a name of some length',
    sku: '00123',
    price: 1299.5,
    tags: ['-5%'],
    stockCount: 3,
  });
  await runSql(app.place, `update products set updated_at = ${Date.parse('2026-03-01T20:30:00Z')}`);
  const columns = '[NAME, SKU, PRICE, COST_PRICE, TAGS, STOCK_COUNT, IS_AVAILABLE, UPDATED_AT]';
  const bytes = await download(await app.get(exportOf('Products', `format: XLSX, columns: ${columns}`)));
  expect(await readCells(bytes)).toEqual([
    ['name', 'sku', 'price', 'costPrice', 'tags', 'stockCount', 'isAvailable', 'updatedAt'],
    [
      '=1+1, and a name of some length',
      '00123',
      'number 1299.5',
      '',
      '-5%',
      'number 3',
      'boolean true',
      'date 2026-03-02T05:30:00',
    ],
  ]);
  const sheet = await partIn(bytes, 'xl/worksheets/sheet1.xml');
  expect(sheet).toMatch(/<pane ySplit="1" [^>]*state="frozen"/);
  expect([...sheet.matchAll(/width="(\d+)"/g)].map(([, width]) => Number(width))).toEqual([
    34, 7, 10, 13, 7, 14, 15, 21,
  ]);
  const styles = await partIn(bytes, 'xl/styles.xml');
  const style = styles.split('<cellXfs')[1].split('<xf ').slice(1)[/<c r="A1" s="(\d)"/.exec(sheet)[1]];
  // LibreOffice shows a boolean as 1 unless it has a format.
  const flagStyle = styles.split('<cellXfs')[1].split('<xf ').slice(1)[/ s="(\d)" t="b"/.exec(sheet)[1]];
  expect(styles).toContain(`<numFmt ${/numFmtId="\d+"/.exec(flagStyle)[0]} formatCode="&quot;TRUE`);
  expect(styles.split('<font>').slice(1)[/fontId="(\d)"/.exec(style)[1]]).toContain('<b/>');
});

test('the format and the name choose each other, and the download says what it is', async () => {
  const app = await startApp();
  for (const [args, filename, type] of [
    ['format: XLSX', 'users.xlsx', XLSX],
    ['filename: "a.XLSX"', 'a.XLSX', XLSX],
    ['filename: "b.xlsx", format: EXCEL', 'b.xlsx', XLSX],
    ['filename: "c", format: XLSX', 'c', XLSX],
    ['filename: "d.xlsx.csv"', 'd.xlsx.csv', 'text/csv; charset=utf-8'],
  ]) {
    const made = await app.get(exportOf('Users', args));
    expect([made.filename, (await fetch(made.downloadUrl)).headers.get('content-type')]).toEqual([
      filename,
      type,
    ]);
  }
  expect(await readCells(download(await app.get(exportOf('Users', 'format: XLSX'))))).toEqual([
    ['email', 'name', 'age', 'role'],
  ]);
  expect(await app.refusal(exportOf('Users', 'filename: "e.csv", format: XLSX'))).toEqual([
    'BAD_USER_INPUT',
    'filename value_error',
  ]);
});

test("supplied rows follow the store's rules for ages", async () => {
  const app = await startApp({ ageOptional: true, minAge: 10 });
  const users = [{ age: '12' }, {}, { age: 9 }].map((rest) => ({
    email: 'a@example.com',
    name: 'A',
    ...rest,
  }));
  expect(await readCells(download(await app.get(op.ExportUsersDocument, { users, format: 'XLSX' })))).toEqual(
    [
      ['email', 'name', 'age', 'role'],
      ['a@example.com', 'A', 'number 12'],
      ['a@example.com', 'A'],
    ],
  );
});

test('more text than a cell holds is refused, and leaves no file', async () => {
  const app = await startApp();
  await app.addProduct();
  await app.addProduct({
    name: 'Tee',
    variants: Array.from({ length: 250 }, (_, index) => ({ name: `Size ${index}` })),
  });
  const answer = await app.send(op.ExportProductsDocument, { format: 'XLSX' });
  expect([
    refusalIn(answer),
    answer.errors[0].message,
    readdirSync(join(app.place.dataDir, 'exports')),
  ]).toEqual([
    ['LIMIT_EXCEEDED'],
    expect.stringContaining('The variants cell of row 3 (Tee) has more than the 32767 characters'),
    [],
  ]);
});
