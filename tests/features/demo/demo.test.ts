import { readFileSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import * as op from '../../support/generated/operations.js';
import { newPlace } from '../../support/place.js';
import { startServer } from '../../support/process.js';

test("the demo has months of orders in the order of their numbers, and leaves its products' stock as listed", async () => {
  const app = await startApp({ demo: true });
  const orders = await app.all('orders', 'number createdAt status');
  expect(orders.map(({ number }) => number)).toEqual(orders.map((_, index) => 1001 + index));
  expect(new Set(orders.map(({ createdAt }) => createdAt.slice(0, 7))).size).toBeGreaterThan(3);
  expect(new Set(orders.map(({ status }) => status)).size).toBe(5);
  expect(await app.get('{ productBySku(sku: "TOWEL-1") { variants { stockCount } } }')).toEqual({
    variants: [{ stockCount: 85 }, { stockCount: 42 }, { stockCount: 23 }],
  });
});

test("the demo customer's password is each store's own, is kept over a restart, and stays out of the log", async () => {
  const place = await newPlace();
  const first = await startServer(place, ['--demo']);
  const { stdout } = await first.kill('SIGTERM');
  const { demoCustomer: email, demoPasswordIn } = JSON.parse(stdout.split('\n')[0]);
  const password = readFileSync(demoPasswordIn, 'utf8').trim();
  expect([stdout.includes(password), statSync(demoPasswordIn).mode & 0o777]).toEqual([false, 0o600]);

  const again = await startApp({ demo: true }, place);
  expect(again.demoLogin).toEqual({ email, password });
  expect((await again.anonymous.get(op.LogInDocument, again.demoLogin)).token).toMatch(/^stk_user_/);
  expect((await startApp({ demo: true })).demoLogin.password).not.toBe(password);
});
