import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { connect } from '../../../src/db/open-database.js';
import { COMMAND_LINE } from '../../../src/features/records/actor.js';
import { writeChanges } from '../../../src/features/records/change-set.js';
import { updateProducts } from '../../../src/features/products/product.service.js';
import { startApp } from '../../support/app.js';
import { someProduct, someUser } from '../../support/client.js';
import { order } from '../../support/stock.js';
import * as op from '../../support/generated/operations.js';
import { postgresUrl, runSql } from '../../support/place.js';
import { until } from '../../support/process.js';

async function lockProducts({ databaseUrl }) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  onTestFinished(() => client.end());
  await client.query('begin; lock table products');
  return () => client.query('rollback');
}

test.each([
  ['without', () => ({})],
  ['with', () => ({ 'idempotency-key': crypto.randomUUID() })],
])('once a read-only database is writable again, the first write %s a key succeeds', async (_, headers) => {
  const { place, close } = await startApp();
  await close();
  const name = new URL(place.databaseUrl).pathname.slice(1);
  const setReadOnly = (value) =>
    runSql(
      { databaseUrl: postgresUrl },
      `alter database ${name} set default_transaction_read_only = ${value}`,
    );
  const write = () => [op.CreateUserDocument, { input: someUser() }, headers()];
  await setReadOnly('on');
  const app = await startApp({}, place);
  expect(await app.refusal(...write())).toEqual(['UNAVAILABLE']);
  expect((await app.fetch('/ready')).status).toBe(503);
  // These leave several read-only connections in the pool.
  await Promise.all(Array.from({ length: 10 }, () => app.count('users')));

  await setReadOnly('off');
  await Promise.all(Array.from({ length: 5 }, () => app.get(...write())));
  expect([(await app.fetch('/ready')).status, await app.count('users')]).toEqual([200, 5]);
});

test('scans that hang leave connections to lookups, writes and other pages', async () => {
  const app = await startApp({ poolSize: 10, statementTimeoutMs: 60_000 });
  const emails = async () => (await app.get('{ users { nodes { email } } }')).nodes.map(({ email }) => email);
  // Once a page has been quick, it no longer queues with slow scans.
  for (let round = 0; round < 5; round++) await emails();
  const unlock = await lockProducts(app.place);
  const counts = Promise.all(Array.from({ length: 12 }, () => app.count('products')));
  const waiting =
    "select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
  await until(async () => (await runSql(app.place, waiting)).length >= 2);

  const { email } = await app.addUser();
  expect([await emails(), (await runSql(app.place, waiting)).length]).toEqual([[email], 2]);
  await unlock();
  expect(await counts).toEqual(Array(12).fill(0));
});

test('a scan that waits for a lock is UNAVAILABLE, not over a limit', async () => {
  const app = await startApp({ statementTimeoutMs: 1500 }, (await startApp()).place);
  await lockProducts(app.place);
  expect(await app.refusal('{ products { totalCount } }')).toEqual(['UNAVAILABLE']);
});

test.each([
  ['long write wait for it, past the time-out', 300, undefined],
  ['short one give up at the time-out', 1, 'UNAVAILABLE'],
])('orders behind a %s, and leave connections to reads', async (_, count, code) => {
  const app = await startApp({ poolSize: 3, statementTimeoutMs: 2000 }, (await startApp()).place);
  const { id: userId } = await app.addUser();
  const inputs = Array(count).fill(someProduct({ stockCount: 9 }));
  const products = await app.get(op.CreateProductsDocument, { inputs });
  const { db, close } = await connect({ poolSize: 1, statementTimeoutMs: 60_000, ...app.place });
  onTestFinished(close);
  const waiting = `select xact_start from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;

  let orders;
  await writeChanges({ db, actor: COMMAND_LINE, label: 'updateProducts' }, async (changes) => {
    await updateProducts(
      changes,
      products.map(({ id }) => ({ id, input: { price: 3 } })),
    );
    orders = Promise.all(
      [1, 2, 3, 4].map(() => order(app, userId, { productId: products[0].id, quantity: 1 })),
    );
    await until(async () => (await runSql(app.place, waiting)).length === 2);
    expect([await app.count('users'), (await runSql(app.place, waiting)).length]).toEqual([1, 2]);
    // Until more attempts than orders have been seen, or all have been answered.
    const attempts = new Set();
    let isAnswered = false;
    void orders.then(() => (isAnswered = true));
    await until(async () => {
      for (const row of await runSql(app.place, waiting)) attempts.add(row.xact_start.getTime());
      return isAnswered || attempts.size > 4;
    });
  });
  expect((await orders).map(({ errors }) => errors?.[0].extensions.code)).toEqual(Array(4).fill(code));
});
