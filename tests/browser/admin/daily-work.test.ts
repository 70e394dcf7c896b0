import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventually } from '../../support/browser.js';
import { someProduct } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { ADJUST, order } from '../../support/stock.js';
import { idOf, openAdmin } from './admin-page.js';

test('stock is received and counted from the product, and a sale during the count is not overwritten', async () => {
  const { app, page, faults, follow, press, field, rows, see } = await openAdmin();
  await follow('Linen apron (Small)');
  await press('Receive Small');
  await field('units').fill('20');
  await field('note').fill('Delivery 7');
  await page.keyboard.press('Enter');
  await eventually(async () => (await rows('Movements'))[0]?.slice(1)).toEqual([
    'Small',
    'AdjustmentDelivery 7',
    'Admin key',
    '+20',
    '28',
  ]);

  await press('Count Small');
  await field('units').fill('27');
  await app.get(ADJUST, { changes: { sku: 'APRON-1-S', by: -2 } });
  await page.keyboard.press('Enter');
  await see('The stock has moved to 26 meanwhile.');
  await field('units').fill('25');
  await page.keyboard.press('Enter');
  await eventually(async () => (await rows('Items'))[0].slice(0, 3)).toEqual(['Small', 'APRON-1-S', '25']);
  expect(faults).toEqual([]);
});

test('a new order arrives on the home screen by itself, and is moved on until it is shipped', async () => {
  const { app, faults, see, follow, press, rows, named } = await openAdmin();
  await see(/^Live$/);
  const { id } = (
    await order(app, (await app.addUser()).id, { productId: await idOf(app, 'MUG-1'), quantity: 1 })
  ).data.createOrder;
  const { number } = await app.get(`{ order(id: "${id}") { number } }`);
  await follow(`#${number}`);
  await press('Mark as paid');
  await press('Mark as shipped');
  await named('button', 'Mark as delivered').waitFor();
  await eventually(async () => (await rows('Changes')).map(([, change]) => change)).toEqual([
    'Status: was Paid → Shipped',
    'Status: was Pending → Paid',
    'Created',
  ]);
  expect([await app.get(`{ order(id: "${id}") { status } }`), faults]).toEqual([{ status: 'SHIPPED' }, []]);
});

test('search, filters, sort and page are kept in the address, and Export gives what is shown', async () => {
  const { app, page, faults, go, press, named, rows, see } = await openAdmin({});
  const inputs = Array.from({ length: 40 }, (_, index) =>
    someProduct({ name: `Agent 007 no. ${index}`, price: index + 1, stockCount: index < 30 ? 50 : 0 }),
  );
  await app.get(op.CreateProductsDocument, { inputs: [...inputs, someProduct({ stockCount: 50 })] });
  const prices = async () => (await rows('Products')).map((cells) => Number(cells[3]));
  await go('/products');
  await named('searchbox', 'Search').fill('007');
  await see('40 products');
  await named('combobox', 'Stock').selectOption('In stock');
  await see('30 products');
  await press('Price');
  await eventually(async () => (await prices())[2]).toBe(3);
  await press('Price');
  await eventually(async () => (await prices())[0]).toBe(30);
  await press('Next');
  await eventually(prices).toEqual([5, 4, 3, 2, 1]);
  await page.reload();
  await eventually(prices).toEqual([5, 4, 3, 2, 1]);
  expect(await named('searchbox', 'Search').inputValue()).toBe('007');

  async function exported(format) {
    await press('Export');
    const [download] = await Promise.all([page.waitForEvent('download'), named('menuitem', format).click()]);
    return [download.suggestedFilename(), readFileSync(await download.path())];
  }
  const [[csvName, csv], [bookName, book]] = [await exported('CSV'), await exported('Excel workbook')];
  const names = csv
    .toString()
    .trim()
    .split('\r\n')
    .slice(1)
    .map((line) => line.split(',')[0]);
  expect([csvName, names]).toEqual([
    'stockroom-products.csv',
    inputs
      .slice(0, 30)
      .map(({ name }) => name)
      .reverse(),
  ]);
  expect([bookName, await app.upload('products', book, 'dryRun=true')]).toMatchObject([
    'stockroom-products.xlsx',
    { unchanged: 30 },
  ]);
  expect(faults).toEqual([]);
});

test('a wrong key is refused, a made key signs in, and a revoked one is signed out', async () => {
  const { app, page, go, press, field, see, named, follow } = await openAdmin({});
  expect(page.url()).not.toContain(app.token);
  await go('/keys');
  await field('name').fill('Bookkeeper');
  await press('Create key');
  const key = await page.locator('code').textContent();
  await press('Sign out');
  await field('key').fill('wrong');
  await press('Sign in');
  await see('That is not an admin key or an API key of this store.');
  await field('key').fill(key);
  await press('Sign in');
  await named('cell', 'Bookkeeper').waitFor();

  const [{ id }] = await app.get('{ apiKeys { id } }');
  await app.get(`mutation { revokeApiKey(id: "${id}") { id } }`);
  await follow('Products');
  await named('heading', 'Sign in').waitFor();
});

test("a reader's key gives a page without the buttons that change things", async () => {
  const { app, page, go, faults } = await openAdmin(
    { demo: true },
    async (app) => (await app.addKey('READER')).token,
  );
  const [product, [user], { nodes: orders }] = [
    await idOf(app, 'APRON-1'),
    await app.all('users', 'id'),
    await app.get('{ orders(last: 1) { nodes { id } } }'),
  ];
  const offered = new Set();
  for (const path of [
    '/products',
    `/products/${product}`,
    `/products/${product}?tab=stock`,
    `/users/${user.id}`,
    `/orders/${orders[0].id}`,
    '/history',
    '/keys',
    '/import',
    '/webhooks',
  ]) {
    await go(path);
    await page.waitForLoadState('networkidle');
    const controls = page.locator(
      'main form :is(input:not([type=hidden]), textarea):not([readonly], :disabled), main :is(a.mantine-Button-root, button:not([role=tab], th *))',
    );
    for (const html of await controls.evaluateAll((all) => all.map((control) => control.outerHTML)))
      offered.add(html);
  }
  expect([[...offered], faults]).toEqual([[], []]);
});
