import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { afterEach, expect, test, vi } from 'vitest';
import { readCells } from '../../sheets/xlsx/workbook.js';
import { startApp } from '../../support/app.js';
import { ADDRESS, download } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { tempFolder } from '../../support/place.js';
import { launch, runCommand } from '../../support/process.js';

const ZONE = 'Pacific/Auckland';
// Ids never go back in time, so this lies ahead. In the zone it is the next day.
const PLACED = '2090-02-28T20:00:00.000Z';

afterEach(() => vi.useRealTimers());

/** Two orders, whose products and buyer have changed or gone since. The second is cancelled. */
async function storeWithOrders() {
  vi.setSystemTime(PLACED);
  const app = await startApp({ timeZone: ZONE });
  const user = await app.addUser({ name: 'Ada', email: 'ada@example.com' });
  const mug = await app.addProduct({ name: 'Mug', sku: '007', price: 0.1, stockCount: 9 });
  const tee = await app.addProduct({
    name: 'Tee',
    variants: [{ name: 'L', sku: 'T-L', price: 19.99, stockCount: 9 }],
  });
  const order = (items, rest) =>
    app.get(op.CreateOrderDocument, { input: { userId: user.id, shippingAddress: ADDRESS, items, ...rest } });
  const first = await order(
    [
      { productId: tee.id, variantId: tee.variants[0].id, quantity: 2 },
      { productId: mug.id, quantity: 3 },
    ],
    { note: '=gift', billingAddress: { ...ADDRESS, name: 'Accounts' } },
  );
  const second = await order([{ productId: mug.id, quantity: 1 }]);
  await app.get(`mutation { setOrderStatus(id: "${second.id}", status: CANCELLED) { id }
    updateProduct(id: "${mug.id}", input: { name: "Cup", price: 5 }) { id }
    deleteProduct(id: "${tee.id}") { id } deleteUser(id: "${user.id}") { id } }`);
  // Or the sweep would take a file that is being written for one left long ago.
  vi.useRealTimers();
  return { app, first, second };
}

test('orders are written as they were sold, a row per item', async () => {
  const { app, first, second } = await storeWithOrders();
  const exported = async (args) =>
    download(await app.get(`mutation { exportOrders${args} { downloadUrl } }`));
  const [buyer, place] = ['Ada,ada@example.com', `,1 Test Street,Leeds,,LS1,GB,,${PLACED}`];
  expect((await exported('')).toString().split('\r\n')).toEqual([
    'number,date,status,userName,userEmail,sku,name,variantName,quantity,unitPrice,total,note,shippingName,shippingStreet,' +
      'shippingCity,shippingState,shippingPostalCode,shippingCountry,shippingPhone,createdAt,id',
    `1001,2090-03-01,PENDING,${buyer},T-L,Tee,L,2,19.99,39.98,'=gift,${place},${first.id}`,
    `1001,2090-03-01,PENDING,${buyer},007,Mug,,3,0.10,0.30,'=gift,${place},${first.id}`,
    `1002,2090-03-01,CANCELLED,${buyer},007,Mug,,1,0.10,0.10,,${place},${second.id}`,
    '',
  ]);
  expect(
    (
      await exported(
        '(sort: { field: TOTAL }, columns: [SKU, ORDER_TOTAL, BILLING_NAME], format: EXCEL_SEMICOLON)',
      )
    ).toString(),
  ).toBe('\uFEFFsku;orderTotal;billingName\r\n007;0,10;\r\nT-L;40,28;Accounts\r\n007;40,28;Accounts\r\n');
  expect(
    await readCells(
      exported(
        '(filter: { status: CANCELLED, search: "#1002" }, columns: [NUMBER, DATE, CREATED_AT, SKU, TOTAL], format: XLSX)',
      ),
    ),
  ).toEqual([
    ['number', 'date', 'createdAt', 'sku', 'total'],
    ['number 1002', 'date 2090-03-01', 'date 2090-03-01T09:00:00', '007', 'number 0.1'],
  ]);
  expect((await exported('(filter: { search: "nobody" }, columns: [NAME])')).toString()).toBe('name\r\n');
});

test("the command exports the orders of whole days in the store's zone, also as a workbook", async () => {
  const [{ app }, cwd] = [await storeWithOrders(), tempFolder()];
  const args = (...rest) => ['export', 'orders', '--time-zone', ZONE, '--columns', 'number,sku', ...rest];
  const run = (...rest) => runCommand(args(...rest), { place: app.place, cwd });
  expect(
    await Promise.all([
      run('--to', '2090-02-28'),
      run('--from', '2090-03-01', '--to', '2090-03-01', 'day.xlsx'),
    ]),
  ).toEqual([
    { code: 0, stdout: 'number,sku\r\n', stderr: '' },
    { code: 0, stdout: '', stderr: '3 order items written to day.xlsx.\n' },
  ]);
  const rows = [
    ['number', 'sku'],
    ['number 1001', 'T-L'],
    ['number 1001', '007'],
    ['number 1002', '007'],
  ];
  expect(await readCells(readFileSync(join(cwd, 'day.xlsx')))).toEqual(rows);
  const piped = launch(args('--format', 'xlsx'), { place: app.place }).child.stdout.setEncoding('hex');
  expect(await readCells(Buffer.from((await buffer(piped)).toString(), 'hex'))).toEqual(rows);
  expect(await Promise.all([run('--from', '2090-02-30'), run('--format', 'xlsx', 'day.csv')])).toMatchObject([
    { code: 2, stderr: expect.stringContaining('--from must be a date') },
    { code: 2, stderr: expect.stringContaining('ends in .xlsx') },
  ]);
});
