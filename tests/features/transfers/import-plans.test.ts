import { expect, onTestFinished, test } from 'vitest';
import { openDatabase } from '../../../src/db/open-database.js';
import { DEFAULT_SETTINGS } from '../../../src/config/settings.js';
import { COMMAND_LINE } from '../../../src/features/records/actor.js';
import { runImport } from '../../../src/features/transfers/import/run-import.js';
import { startApp } from '../../support/app.js';
import { briefly, PASSWORD } from '../../support/client.js';
import { lockWrites } from '../../support/place.js';
import { csvOf, KETTLES, lines, shopWith, WOO } from './import-support.js';

/** Runs an import, with `meanwhile` between its plan and its first transaction. */
async function interrupted(app, kind, text, meanwhile, options = {}) {
  const { db, close } = await openDatabase({ ...DEFAULT_SETTINGS, ...app.place });
  onTestFinished(close);
  const write = db.write.bind(db);
  db.write = async (work) => {
    db.write = write;
    await meanwhile();
    return write(work);
  };
  const job = { kind, source: { text }, actor: COMMAND_LINE, rules: DEFAULT_SETTINGS, maxWorkbookBytes: 0 };
  return runImport(db, { ...job, options: { onError: 'ABORT', dryRun: false, ...options } }).catch((error) =>
    briefly(error.facts.detail),
  );
}

test('a record that moves after it was planned is looked at again, and the report shows what was stored', async () => {
  const shop = await shopWith(KETTLES);
  const report = await interrupted(shop, 'products', lines('sku,stockChange', 'K-1,10', 'W,10'), async () => {
    await shop.move('K-2', -1);
    await shop.move('W', -2);
  });
  expect(report.preview.map(({ fields }) => fields[0])).toEqual([
    { field: 'stockCount', from: 8, to: 18 },
    { field: 'stockCount', from: 3, to: 13 },
  ]);
  const shelf = ['Kettle 30: 1 l K-1 30 x12, 2 l K-2 35 x2, 3 l K-3 30 x4', 'Whisk W 7 x13'];
  expect(await shop.shelf()).toEqual(shelf);

  const [kettle, whisk] = await shop.exported();
  const edited = csvOf([
    { ...kettle, name: 'Boiler' },
    { ...whisk, stockCount: 50 },
  ]);
  expect(await interrupted(shop, 'products', edited, () => shop.move('W', -1))).toEqual([
    'row.3.stockCount version_mismatch',
  ]);
  expect(await shop.shelf()).toEqual([shelf[0], 'Whisk W 7 x12']);
});

test('rows are matched again when their keys have changed hands meanwhile', async () => {
  const shop = await shopWith(KETTLES);
  const [, { id }] = await shop.all('products', 'id');
  const rename = () => shop.get(`mutation { updateProduct(id: "${id}", input: { sku: "OLD" }) { id } }`);
  expect(await interrupted(shop, 'products', lines('sku,name,price', 'W,Sieve,3'), rename)).toMatchObject({
    created: 1,
    updated: 0,
  });

  const keyless = lines(WOO, '5,simple,,Ladle,1,2,6,,,');
  expect(await interrupted(shop, 'products', keyless, () => shop.load(keyless))).toMatchObject({
    created: 0,
    unchanged: 1,
  });
  expect((await shop.shelf()).slice(1)).toEqual(['Whisk OLD 7 x5', 'Sieve W 3 x0', 'Ladle 6 x2']);

  const signUp = () => shop.addUser({ email: 'a@example.com' });
  expect(
    await interrupted(shop, 'users', lines('email,name,age', 'a@example.com,Ann,40'), signUp),
  ).toMatchObject({ created: 0, updated: 1 });
  expect(await shop.all('users', 'name')).toEqual([{ name: 'Ann' }]);
});

test('a dry run, and a file that changes nothing, need no lock', async () => {
  const shop = await shopWith(KETTLES);
  const unlock = await lockWrites(shop.place);
  expect(await shop.load(lines('sku,qty', 'W,9'), 'dryRun=true')).toMatchObject({
    updated: 1,
    unchanged: 0,
    changeSetId: null,
  });
  expect(await shop.load(KETTLES)).toMatchObject({ unchanged: 2, changeSetId: null });
  await unlock();
});

test('a password that is unchanged is no change, and ends no session', async () => {
  const app = await startApp();
  const customer = await app.addCustomer();
  const withPassword = (password) =>
    app.upload('users', lines('email,password', `${customer.user.email},${password}`));
  expect(await withPassword(PASSWORD)).toMatchObject({ unchanged: 1, preview: [] });
  expect(await customer.get('{ me { id } }')).toEqual({ id: customer.user.id });
  expect((await withPassword('Another horse 2')).preview[0].fields).toEqual([
    { field: 'password', from: null, to: null },
  ]);
});

test("users follow the store's ages, and keep their place without a postal code", async () => {
  const csv = lines('email,name,street,city,zip,country', 'a@example.com,Ann,1 Quay,Cork,,IE');
  const { detail } = await (await startApp()).upload('users', csv);
  expect(detail).toMatchObject([{ loc: ['row', 1, 'age'], msg: expect.stringContaining('--age-optional') }]);
  const app = await startApp({ ageOptional: true });
  expect(briefly((await app.upload('users', csv)).warnings)).toEqual(['row.2.postalCode dropped']);
  expect(await app.all('users', 'age addresses { city }')).toEqual([{ age: null, addresses: [] }]);
});

test('a key is known again however many batches lie between its rows', async () => {
  const app = await startApp();
  const rows = Array.from({ length: 2100 }, (_, index) => `u${index}@example.com,U,30`);
  const csv = lines('email,name,age', ...rows.with(1600, rows[700]).with(2099, rows[3]));
  expect((await app.upload('users', csv)).detail.map(({ msg }) => msg)).toEqual([
    'Row 1602 has the same email as row 702',
    'Row 2101 has the same email as row 5',
  ]);
});
