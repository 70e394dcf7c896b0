import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { someProduct } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { sqlitePlace, tempFolder } from '../../support/place.js';
import { runCommand, startServer } from '../../support/process.js';

test('a backup taken amid writes restores to one consistent moment', async () => {
  const app = await startApp({ demo: true });
  const file = join(tempFolder(), 'backups', 'copy.db');
  let done = false;
  const backup = runCommand(['backup', file], { place: app.place }).finally(() => (done = true));
  for (let round = 0; round < 2000 && !done; round++)
    await app.get(op.CreateProductsDocument, { inputs: Array(10).fill(someProduct()) });
  expect((await backup).code).toBe(0);

  const place = sqlitePlace();
  copyFileSync(file, join(place.dataDir, 'stockroom.db'));
  const restored = await startApp({}, place);
  const [products, orders] = [await restored.all('products', 'id name'), 'id total items { name }'];
  expect([products.length % 10, products]).toEqual([
    8,
    (await app.all('products', 'id name')).slice(0, products.length),
  ]);
  expect(await restored.all('orders', orders)).toEqual(await app.all('orders', orders));
  expect((await restored.get(op.ListProductsDocument, { filter: { search: 'creme' } })).nodes).toMatchObject([
    { name: 'Crème brûlée dish' },
  ]);
  expect((await runCommand(['backup', join(place.dataDir, 'stockroom.db')], { place })).code).toBe(2);
});

// prlimit is Linux's.
test.runIf(process.platform === 'linux')(
  'a full disk gives UNAVAILABLE, loses nothing, and the server recovers',
  async () => {
    const server = await startServer(sqlitePlace());
    const limitFiles = (bytes) =>
      execFileSync('prlimit', [`--pid=${server.child.pid}`, `--fsize=${bytes}:unlimited`]);
    const write = [op.CreateProductDocument, { input: someProduct() }];
    await server.get(...write);
    limitFiles(1);
    expect(await Promise.all([1, 2, 3].map(() => server.refusal(...write)))).toEqual(
      Array(3).fill(['UNAVAILABLE']),
    );
    expect([(await server.fetch('/ready')).status, await server.count('products')]).toEqual([503, 1]);
    limitFiles('unlimited');
    expect((await server.fetch('/ready')).status).toBe(200);
    await server.get(...write);
    expect(await server.count('products')).toBe(2);
  },
);
