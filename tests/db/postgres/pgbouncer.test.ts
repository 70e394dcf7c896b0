import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { download, someUser } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { behindPgbouncer, pgbouncer } from '../../support/pgbouncer.js';
import { lockWrites, newPlace, runSql } from '../../support/place.js';
import { addSlowProducts, shortSearches } from '../../support/slow-products.js';

test.runIf(pgbouncer || process.env.CI)(
  'it works behind PgBouncer, under its time-out, and leaves no setting behind',
  async () => {
    const direct = await newPlace();
    const place = await behindPgbouncer(direct);
    const first = await startApp({}, place);
    await Promise.all(Array.from({ length: 8 }, () => first.addUser()));
    await first.get(op.CreateUserDocument, { input: someUser() }, { 'idempotency-key': 'once' });
    expect(await first.upload('users', 'email,name,age\nada@example.com,Ada,30')).toMatchObject({
      created: 1,
    });
    expect(
      (await download(await first.get(op.ExportUsersDocument))).toString().trim().split('\n'),
    ).toHaveLength(11);
    await addSlowProducts(first, 200);

    const app = await startApp({ statementTimeoutMs: 1000 }, place);
    expect(await app.refusal(`{ products(filter: ${shortSearches(99)}) { totalCount } }`)).toEqual([
      'LIMIT_EXCEEDED',
    ]);
    const working = `select query from pg_stat_activity
    where datname = current_database() and state = 'active' and pid <> pg_backend_pid() and query like '%strpos%'`;
    expect(await runSql(direct, working)).toEqual([]);
    const unlock = await lockWrites(direct);
    try {
      expect(await app.refusal(op.CreateUserDocument, { input: someUser() })).toEqual(['UNAVAILABLE']);
    } finally {
      await unlock();
    }
    expect(await app.count('users')).toBe(10);
    const setting = () =>
      runSql(place, "select current_setting('statement_timeout') as ms from pg_sleep(0.1)");
    expect(await Promise.all([setting(), setting()])).toEqual(Array(2).fill([{ ms: '0' }]));
  },
);
