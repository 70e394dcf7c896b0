import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { eventually } from '../../support/browser.js';
import { download } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { idOf, openAdmin } from './admin-page.js';

const prices = async (app) => (await app.all('products', 'sku price costPrice')).slice(0, 2);

/** A supplier's workbook, whose "price" is what the store pays. */
async function supplierWorkbook() {
  const supplier = await startApp();
  await supplier.addProduct({ sku: 'MUG-1', price: 4.5 });
  await supplier.addProduct({ sku: 'DISH-1', price: 3.25 });
  return download(
    await supplier.get(
      'mutation { exportProducts(filename: "list.xlsx", columns: [SKU, PRICE]) { downloadUrl } }',
    ),
  );
}

test("a workbook is imported after changing a column's field, and then undone", async () => {
  const { app, page, faults, follow, choose, named, rows, press, see } = await openAdmin();
  const before = await prices(app);
  await follow('Import');
  await choose('list.xlsx', await supplierWorkbook());
  await eventually(async () => (await rows('What will change'))[0]).toEqual([
    '2',
    'Enamel mug',
    'Price: was 12.50 → 4.50',
  ]);
  await named('combobox', 'price').selectOption('Cost price');
  await eventually(() => rows('What will change')).toEqual([
    ['2', 'Enamel mug', 'Cost price: was 4.20 → 4.50'],
    ['3', 'Crème brûlée dish', 'Cost price: was 3.10 → 3.25'],
  ]);
  expect(await prices(app)).toEqual(before);

  await press('Import 2 products');
  await see('Imported list.xlsx');
  expect(await prices(app)).toEqual([
    { sku: 'MUG-1', price: 12.5, costPrice: 4.5 },
    { sku: 'DISH-1', price: 8.75, costPrice: 3.25 },
  ]);
  await press('Undo');
  await press('Undo 2 records', page.getByRole('dialog'));
  await see('2 records went back.');
  expect([await prices(app), faults]).toEqual([before, []]);
});

test('an empty store leads to the import, where a dropped file has its ambiguity answered and its bad row skipped', async () => {
  const { app, page, faults, follow, press, see, named } = await openAdmin({});
  await follow('Import a file');
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['name;sku;price\nSofa;S-1;1.200\nLamp;L-1;free\n'], 'list.csv'));
    return transfer;
  });
  await named('heading', 'Drop an Excel or CSV file of products').dispatchEvent('drop', { dataTransfer });
  await press('1.234,50');
  await eventually(() => named('list', 'Problems').getByRole('listitem').allTextContents()).toEqual([
    expect.stringMatching(/^Row 3 · Price free /),
  ]);
  await press('Import 1 product, skip 1');
  await see('Imported list.csv');
  expect([await app.all('products', 'name price'), faults]).toEqual([[{ name: 'Sofa', price: 1200 }], []]);
});

test('an old export changes what was edited in it, and not what the store has changed since', async () => {
  const { app, go, choose, press, see } = await openAdmin();
  const file = (await download(await app.get(op.ExportProductsDocument))).toString();
  await app.get(op.UpdateProductDocument, { id: await idOf(app, 'DISH-1'), input: { price: 9 } });
  await go('/import');
  await choose('products.csv', file.replace('12.50', '13.00'));
  await press('Import 1 product');
  await see('Imported products.csv');
  expect((await prices(app)).map(({ price }) => price)).toEqual([13, 9]);
});
