import { expect, onTestFinished, test, vi } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/config/settings.js';
import { connect } from '../../../src/db/open-database.js';
import { startHousekeeping } from '../../../src/features/housekeeping/housekeeping.js';
import { startApp } from '../../support/app.js';
import * as op from '../../support/generated/operations.js';
import { runSql } from '../../support/place.js';
import { until } from '../../support/process.js';
import { statementsDuring } from '../../support/statements.js';

const TABLES = ['sessions', 'login_attempts', 'idempotent_answers'];

test('expired rows are swept in short batches, and live ones stay, also when one sweep fails', async () => {
  const app = await startApp();
  async function fillTables(key) {
    const customer = await app.addCustomer();
    await app.anonymous.send(op.LogInDocument, { email: `${key}@example.com`, password: 'wrong' });
    await app.get(op.CreateProductDocument, { input: { name: 'Mug', price: 1 } }, { 'idempotency-key': key });
    return customer;
  }
  const rows = () =>
    Promise.all(TABLES.map((table) => runSql(app.place, `select * from ${table} order by 1`)));
  await fillTables('old');
  for (const table of TABLES) await runSql(app.place, `update ${table} set expires_at = 1`);
  const old = Array.from({ length: 450 }, (_, index) => `('old ${index}', 1, 1)`);
  await runSql(app.place, `insert into login_attempts (subject_hash, attempts, expires_at) values ${old}`);
  await fillTables('new');
  const live = (await rows()).map((all) => all.filter(({ expires_at }) => expires_at > 1));
  expect(live.map(({ length }) => length)).toEqual([1, 1, 1]);
  await app.close();
  await runSql(app.place, 'alter table change_sets rename to mislaid');

  const settings = { ...DEFAULT_SETTINGS, ...app.place };
  const { db, close } = await connect(settings);
  onTestFinished(close);
  const failed = [];
  const statements = await statementsDuring(async () => {
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    const stop = await startHousekeeping({ db, settings }, { warn: ({ sweep }) => failed.push(sweep) });
    vi.advanceTimersByTime(10_000).useRealTimers();
    await until(() => failed.length > 0);
    await stop();
  });
  expect([await rows(), failed]).toEqual([live, ['history']]);
  expect(statements.filter((text) => text.startsWith('delete from "login_attempts"'))).toHaveLength(3);
});
