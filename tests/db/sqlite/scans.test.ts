import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/config/settings.js';
import { openDatabase } from '../../../src/db/open-database.js';
import { startApp } from '../../support/app.js';
import { sqlitePlace } from '../../support/place.js';
import { until } from '../../support/process.js';
import { addSlowProducts, shortSearches } from '../../support/slow-products.js';

/** The processes that are started from now on. */
function watchProcesses() {
  const children = [];
  const record = ({ process }) => children.push(process);
  subscribe('child_process', record);
  onTestFinished(() => unsubscribe('child_process', record));
  return children;
}

async function open(options) {
  const database = await openDatabase({ ...DEFAULT_SETTINGS, ...sqlitePlace(), ...options });
  onTestFinished(database.close);
  return database.db;
}

const ENDLESS = sql`with recursive n(i) as (select 1 union all select i + 1 from n where i < 1e9) select max(i) from n`;

test('a long read moves to a process, gives the same answer there, and the process ends with the server', async () => {
  const app = await startApp();
  await addSlowProducts(app, 100);
  await app.addProduct({ name: 'Teapot', category: 'Pots' });
  const children = watchProcesses();
  const filter = `{ or: [${shortSearches(3)}, { search: "teapot" }] }`;
  expect(
    await app.get(
      `{ products(filter: ${filter}) { totalCount nodes { name } facets { categories { value } } } }`,
    ),
  ).toEqual({ totalCount: 1, nodes: [{ name: 'Teapot' }], facets: { categories: [{ value: 'Pots' }] } });
  expect(children).not.toEqual([]);
  await app.close();
  expect(children.filter(({ signalCode }) => signalCode === null)).toEqual([]);
});

test('the time-out ends the process that does the work, and the next scan gets another', async () => {
  const db = await open({ statementTimeoutMs: 500 });
  const children = watchProcesses();
  await expect(db.scan(ENDLESS)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  expect(children.map(({ signalCode }) => signalCode)).toEqual(['SIGKILL']);
  expect(await db.scan(sql`select count(*) as pairs from users a join users b`)).toEqual([{ pairs: 0 }]);
  expect(children).toHaveLength(2);
});

test('a process that dies fails its own scan alone', async () => {
  const db = await open();
  const children = watchProcesses();
  const scan = db.scan(ENDLESS).catch(({ code }) => code);
  await until(() => children.length > 0);
  children[0].kill('SIGKILL');
  expect(await scan).toBe('UNAVAILABLE');
  expect(await db.scan(sql`select count(*) as pairs from users a join users b`)).toEqual([{ pairs: 0 }]);
});

test('a scan in a transaction sees its writes, and stops at the time-out without undoing them', async () => {
  const db = await open({ statementTimeoutMs: 300 });
  const count = sql`select count(*) as count from login_attempts`;
  const cubed = sql`select count(*) from login_attempts a where exists (select 1 from login_attempts b where exists
    (select 1 from login_attempts c where a.attempts + b.attempts + c.attempts < 0))`;
  await db.write(async (tx) => {
    const row = (_, index) => ({ subject_hash: `${index}`, attempts: 1, expires_at: 0 });
    await tx.insert('login_attempts', Array.from({ length: 1000 }, row));
    expect(await tx.scan(count)).toEqual([{ count: 1000 }]);
    await expect(tx.scan(cubed)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  });
  expect(await db.scan(count)).toEqual([{ count: 1000 }]);
});
