import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Allowance } from '../../../src/db/sqlite/allowance.js';
import { SqliteFile } from '../../../src/db/sqlite/sqlite-file.js';
import { TimedReads } from '../../../src/db/sqlite/timed-reads.js';
import { startApp } from '../../support/app.js';
import { statementsDuring } from '../../support/statements.js';

const LISTS = [
  'products(filter: { category: "Kitchen", minPrice: 1 }, sort: { field: PRICE }) { nodes { variants { id } } }',
  'products(filter: { tags: ["gift"] }, sort: { field: NAME, direction: DESC }) { totalCount }',
  'products(filter: { item: { sku: "A" } }) { nodes { id } }',
  'users(sort: { field: AGE }, filter: { minAge: 20 }) { totalCount }',
  'orders { nodes { id } }',
  'stockItems(sort: { field: STOCK_COUNT }, filter: { maxStock: 5 }) { nodes { name } }',
  'stockItems(filter: { sku: "A" }) { nodes { name } }',
  'stockMovements { nodes { id } }',
];

test('ordinary pages are read in place, by the plan that they have without the clock', async () => {
  const app = await startApp({ demo: true });
  const file = new SqliteFile(join(app.place.dataDir, 'stockroom.db'), { readonly: true });
  onTestFinished(() => file.handle.close());
  const reads = new TimedReads(file);
  const planOf = file.planOf.bind(file);
  let timedPlan;
  file.planOf = (...args) => (timedPlan = planOf(...args));

  for (const list of LISTS) {
    for (const text of await statementsDuring(() => app.get(`{ ${list} }`))) {
      const parameters = (text.match(/\?/g) ?? []).map(() => '1');
      expect(await reads.read(text, parameters, 60_000), text).toEqual(file.query(text, parameters));
      expect(timedPlan, text).toBe(planOf(text, parameters));
    }
  }
  expect(await reads.read("select 1 from products where instr(name, 'a')", [], -1)).toBe('late');
  for (const text of [
    'select 1 from users join orders',
    'select 1 from users, orders',
    'select 1 from (select distinct name from users limit 5) few order by 1',
  ])
    expect(await reads.read(text, [], 60_000), text).toBe('unbounded');
});

test('one pause of the thread does not spend an allowance, and steady work does', () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  const allowance = new Allowance(4);
  const spent = [1, 500, 1, 2, 1].map((gap) => ((now += gap), allowance.isSpent()));
  clock.mockRestore();
  expect(spent).toEqual([false, false, false, false, true]);
});
