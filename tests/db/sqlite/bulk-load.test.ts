import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { runSql } from '../../support/place.js';

const ROWS = 10_000;

const csv = (first, ...more) =>
  [
    'email,name,age',
    ...Array.from({ length: ROWS }, (_, index) => `u${first + index}@example.com,Bulk${first + index}x,30`),
    ...more,
  ].join('\n');

const definitions = ({ place }) => runSql(place, 'select name, sql from sqlite_schema order by name');

async function found(app, search) {
  const { nodes } = await app.get(`{ users(filter: { search: "${search}" }) { nodes { name } } }`);
  return nodes.map(({ name }) => name);
}

async function expectSound(app, before) {
  expect(await definitions(app)).toEqual(before);
  expect(await runSql(app.place, 'pragma integrity_check')).toEqual([{ integrity_check: 'ok' }]);
}

test('large imports leave every index whole, for stored, changed, new and later rows', async () => {
  const app = await startApp();
  const before = await definitions(app);
  await app.addUser({ email: 'kept@example.com', name: 'Kept' });
  await app.addUser({ email: 'renamed@example.com', name: 'Former' });

  const report = await app.upload('users', csv(0, 'renamed@example.com,Latter,30'));
  expect([report.created, report.updated]).toEqual([ROWS, 1]);
  await expectSound(app, before);
  // By the third, the table is too large for its other indexes to be built again.
  for (const first of [ROWS, 2 * ROWS]) expect((await app.upload('users', csv(first))).created).toBe(ROWS);
  await app.addUser({ name: 'Afterwards' });
  await expectSound(app, before);

  const searches = ['kept', 'former', 'latter', 'bulk77x', 'bulk29999x', 'afterwards'];
  expect(await Promise.all(searches.map((search) => found(app, search)))).toEqual([
    ['Kept'],
    [],
    ['Latter'],
    ['Bulk77x'],
    ['Bulk29999x'],
    ['Afterwards'],
  ]);
});

test('a large import that fails half way leaves the rows and the indexes as they were', async () => {
  const app = await startApp();
  await app.addUser({ name: 'Kept' });
  await runSql(
    app.place,
    `create trigger breaks before insert on users when new.name = 'Bulk7700x' begin select raise(fail, 'broken'); end`,
  );
  const before = await definitions(app);
  expect((await app.upload('users', csv(0))).status).toBe(500);
  expect(await app.all('users', 'name')).toEqual([{ name: 'Kept' }]);
  await expectSound(app, before);
});
