import { linkSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { briefly, download, PASSWORD, someUser } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { newPlace, sqlitePlace, tempFolder } from '../../support/place.js';
import { runCommand } from '../../support/process.js';

const KEY = { 'idempotency-key': 'one' };

test('a link serves only the file that it was made for', async () => {
  const app = await startApp();
  await app.addProduct({ price: 20, costPrice: 11 });
  // The two files have the same length.
  const shared = await app.get(op.ExportProductsDocument, { columns: ['NAME', 'PRICE', 'COST_PRICE'] });
  const later = await app.get(op.ExportProductsDocument, { columns: ['NAME', 'COST_PRICE', 'PRICE'] });
  for (const client of [app.anonymous, app]) {
    const response = await client.fetch(shared.downloadUrl.slice(app.url.length));
    expect([response.status, await response.text()]).toEqual([404, expect.stringContaining('Was replaced')]);
  }
  const stamp = /&file=[^&]*/;
  for (const changed of ['', stamp.exec(later.downloadUrl)[0]])
    expect((await fetch(shared.downloadUrl.replace(stamp, changed))).status).toBe(403);
  expect((await download(later)).toString()).toBe('name,costPrice,price\r\nTest product,11.00,20.00\r\n');

  writeFileSync(join(app.place.dataDir, 'exports', 'products.csv'), 'written in place');
  expect((await fetch(later.downloadUrl)).status).toBe(404);
  expect(await (await app.fetch('/exports/products.csv')).text()).toBe('written in place');
});

test.each([true, false])(
  'repeats of a keyed export share one file and its link (overwrite: %s)',
  async (overwrite) => {
    const app = await startApp();
    const repeat = () => app.get(op.ExportUsersDocument, { overwrite }, KEY);
    const answers = [...(await Promise.all([repeat(), repeat(), repeat(), repeat()])), await repeat()];
    expect(answers).toEqual(Array(5).fill(answers[0]));
    expect((await download(answers[0])).toString()).toBe('email,name,age,role\r\n');
    expect(readdirSync(join(app.place.dataDir, 'exports'))).toEqual(['users.csv']);
  },
);

test('a keyed request that is run again for a password does not meet its own file', async () => {
  const app = await startApp();
  const input = someUser({ password: PASSWORD });
  const { data, errors } = await app.send(
    `mutation ($input: CreateUserInput!) { createUser(input: $input) { id } exportUsers(overwrite: false, columns: [EMAIL]) { downloadUrl } }`,
    { input },
    KEY,
  );
  expect([errors, (await download(data.exportUsers)).toString()]).toEqual([
    undefined,
    `email\r\n${input.email}\r\n`,
  ]);
  const twice = await app.send(
    'mutation { a: exportProducts(overwrite: false) { rowCount } b: exportProducts(overwrite: false) { rowCount } }',
    {},
    { 'idempotency-key': 'two' },
  );
  expect(briefly(twice.errors[0].extensions.detail)).toEqual(['filename file_exists']);
});

test("where the export folder is the data folder, the store's files are neither replaced nor served", async () => {
  const place = await newPlace();
  const exportDir = join(tempFolder(), 'link');
  symlinkSync(place.dataDir, exportDir);
  const app = await startApp({ exportDir }, place);
  for (const filename of [
    'stockroom.db',
    'stockroom.db-wal',
    'stockroom.db-shm',
    'stockroom.db-journal',
    'admin.key',
    'Admin.Key',
  ]) {
    expect(await app.refusal(op.ExportUsersDocument, { filename })).toEqual([
      'BAD_USER_INPUT',
      'filename value_error',
    ]);
    expect((await app.fetch(`/exports/${filename}`)).status).toBe(404);
  }
  expect((await download(await app.get(op.ExportUsersDocument))).toString()).toBe('email,name,age,role\r\n');
});

test("the command replaces none of the store's files, by any path, and no other database", async () => {
  const [place, other, cwd] = [sqlitePlace(), sqlitePlace(), tempFolder()];
  for (const each of [place, other]) await (await startApp({}, each)).close();
  symlinkSync(place.dataDir, join(cwd, 'data'));
  linkSync(join(place.dataDir, 'admin.key'), join(cwd, 'hard.csv'));
  symlinkSync(join(place.dataDir, 'stockroom.db'), join(cwd, 'soft.csv'));
  const contents = () =>
    [place, other].flatMap(({ dataDir }) =>
      readdirSync(dataDir).map((name) => [name, readFileSync(join(dataDir, name), 'base64')]),
    );
  const before = contents();
  const paths = [
    'data/stockroom.db',
    'data/stockroom.db-wal',
    'hard.csv',
    'soft.csv',
    join(other.dataDir, 'stockroom.db'),
  ];
  for (const ended of await Promise.all(
    paths.map((path) => runCommand(['export', 'products', path], { place, cwd })),
  ))
    expect(ended).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining('Choose another name') });
  expect(contents()).toEqual(before);
});
