import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { newPlace, runSql } from '../../support/place.js';
import { runCommand } from '../../support/process.js';
import { RELEASED_FORMATS, sqlitePlaceOf, unpacked } from '../../support/released.js';
import { order } from '../../support/stock.js';

async function contents(place, table) {
  const rows = await runSql(place, `select * from ${table}`);
  const cells = (row) =>
    Object.entries(row).flatMap(([column, value]) =>
      column === 'row_id' ? [] : [[column, value === null ? null : String(value)]],
    );
  return rows.map((row) => JSON.stringify(cells(row))).sort();
}

test('copy moves every table, also one it has never heard of, and only into an empty database', async () => {
  const [source, target] = [sqlitePlaceOf(RELEASED_FORMATS.at(-1)), await newPlace()];
  const app = await startApp({}, target);
  // Named so that it would come before its parent in the alphabet.
  for (const place of [source, target])
    await runSql(place, 'create table awards (user_id uuid references users (id))');
  await runSql(source, 'insert into awards select id from users');
  const copy = () => runCommand(['copy', '--to', target.databaseUrl], { place: source });

  expect(await copy()).toMatchObject({ code: 0, stdout: '' });
  const tables = await runSql(target, "select tablename from pg_tables where schemaname = 'public'");
  // A table that is newer than the released store may be empty.
  const released = unpacked(`${RELEASED_FORMATS.at(-1)}.postgres.sql`).toString();
  for (const { tablename } of tables) {
    const rows = await contents(source, tablename);
    const isFilled = rows.length > 0 || !released.includes(`public.${tablename} `);
    expect([tablename, isFilled, await contents(target, tablename)]).toEqual([tablename, true, rows]);
  }
  expect(await app.get('{ products(filter: { search: "creme" }) { totalCount } }')).toEqual({
    totalCount: 1,
  });
  // The counters of orders and movements go on from the copied rows.
  const { id: productId } = await app.addProduct({ stockCount: 1 });
  const [{ last }] = await runSql(source, 'select max(number) as last from orders');
  await order(app, (await app.addUser()).id, { productId, quantity: 1 });
  expect((await app.all('orders', 'number')).at(-1)).toEqual({ number: last + 1 });
  expect(await copy()).toMatchObject({ code: 2, stderr: expect.stringContaining('not empty') });
});
