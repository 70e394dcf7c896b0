import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { startApp } from '../../support/app.js';
import * as op from '../../support/generated/operations.js';
import { addShirt, order } from '../../support/stock.js';

const SALES = `query ($from: Date!, $to: Date!, $by: SalesInterval! = DAY) {
  sales(from: $from, to: $to, by: $by) { total orderCount periods { start total orderCount } } }`;

afterEach(() => vi.useRealTimers());

// Ids never go back in time, so these tests move forwards, from a year that is still to come.
async function shop(options) {
  const app = await startApp(options);
  const { id: userId } = await app.addUser();
  const { id: productId } = await app.addProduct({ price: 0.1, stockCount: 1_000_000 });
  async function sell(moment, quantity) {
    vi.setSystemTime(moment);
    return (await order(app, userId, { productId, quantity })).data.createOrder;
  }
  return { app, userId, sell };
}

const period = (start, total, orderCount) => ({ start, total, orderCount });

test('days have 23 and 25 hours where the clocks change, and cancelled orders do not count', async () => {
  const { app, sell } = await shop({ timeZone: 'Europe/Berlin' });
  await sell('2099-03-28T22:59:59.999Z', 1);
  await sell('2099-03-28T23:00:00.000Z', 1);
  await sell('2099-03-29T21:59:59.999Z', 2);
  await sell('2099-03-29T22:00:00.000Z', 4);
  await app.get(op.SetOrderStatusDocument, {
    id: (await sell('2099-03-30T12:00:00Z', 99)).id,
    status: 'CANCELLED',
  });
  await sell('2099-10-24T22:00:00.000Z', 8);
  await sell('2099-10-25T22:59:59.999Z', 16);
  await sell('2099-10-25T23:00:00.000Z', 32);

  expect(await app.get(SALES, { from: '2099-03-29', to: '2099-03-31' })).toEqual({
    total: 0.7,
    orderCount: 3,
    periods: [period('2099-03-29', 0.3, 2), period('2099-03-30', 0.4, 1), period('2099-03-31', 0, 0)],
  });
  expect((await app.get(SALES, { from: '2099-10-25', to: '2099-10-25' })).periods).toEqual([
    period('2099-10-25', 2.4, 2),
  ]);
  expect((await app.get(SALES, { from: '2099-03-29', to: '2099-03-30', by: 'WEEK' })).periods).toEqual([
    period('2099-03-23', 0.3, 2),
    period('2099-03-30', 0.4, 1),
  ]);
});

test('any span, by any period, agrees with adding the orders up one by one', async () => {
  const timeZone = 'America/Santiago';
  const { app, sell } = await shop({ timeZone });
  const dayAt = (moment) => new Date(moment).toLocaleDateString('sv', { timeZone });
  const moment = fc.integer({ min: Date.UTC(2100, 1, 1), max: Date.UTC(2101, 1, 1) });
  const sales = fc
    .sample(fc.tuple(moment, fc.integer({ min: 1, max: 99 })), { seed: 16, numRuns: 120, unbiased: true })
    .sort(([a], [b]) => a - b);
  for (const sale of sales) await sell(...sale);

  const spans = fc.record({ ends: fc.tuple(moment, moment), by: fc.constantFrom('DAY', 'WEEK', 'MONTH') });
  for (const { ends, by } of fc.sample(spans, { seed: 16, numRuns: 15, unbiased: true })) {
    const [from, to] = ends.map(dayAt).sort();
    const { periods } = await app.get(SALES, { from, to, by });
    const days = sales
      .map(([at, quantity]) => ({ day: dayAt(at), quantity }))
      .filter(({ day }) => day >= from && day <= to);
    const expected = periods.map(({ start }, place) => {
      const within = days.filter(({ day }) => day >= start && day < (periods[place + 1]?.start ?? '9'));
      return period(start, within.reduce((sum, { quantity }) => sum + quantity, 0) / 10, within.length);
    });
    const isStart = {
      DAY: () => true,
      WEEK: (day) => new Date(day).getUTCDay() === 1,
      MONTH: (day) => day.endsWith('-01'),
    };
    expect(periods).toEqual(expected);
    expect([
      periods[0].start <= from,
      periods.every(({ start }) => start <= to && isStart[by](start)),
    ]).toEqual([true, true]);
  }
});

test('top products add their variants up, as they were sold', async () => {
  const { app, userId } = await shop();
  vi.setSystemTime('2102-01-01T12:00:00Z');
  const [shirt, mug] = [
    await addShirt(app),
    await app.addProduct({ name: 'Mug', sku: 'MUG', price: 40, stockCount: 9 }),
  ];
  await order(
    app,
    userId,
    ...shirt.variants.map(({ id }) => ({ productId: shirt.id, variantId: id, quantity: 2 })),
    { productId: mug.id, quantity: 1 },
  );
  await app.get(op.UpdateProductDocument, { id: mug.id, input: { name: 'Cup', price: 5 } });
  await order(app, userId, { productId: mug.id, quantity: 1 });
  await app.get(`mutation { deleteProducts(ids: "${mug.id}") }`);
  expect(
    await app.get(
      '{ sales(from: "2102-01-01", to: "2102-01-01") { topProducts { name sku quantity total } } }',
    ),
  ).toEqual({
    topProducts: [
      { name: 'Cup', sku: 'MUG', quantity: 2, total: 45 },
      { name: 'Shirt', sku: 'SHIRT', quantity: 4, total: 44 },
    ],
  });
});

test('a span must run forwards and be bounded, and may touch the ends of the calendar', async () => {
  const app = await startApp({ timeZone: 'Asia/Tokyo' });
  for (const to of ['2025-12-31', '2030-01-01'])
    expect(await app.refusal(SALES, { from: '2026-01-01', to })).toEqual([
      'BAD_USER_INPUT',
      'to value_error',
    ]);
  for (const day of ['0001-01-01', '9999-12-31'])
    for (const by of ['DAY', 'WEEK', 'MONTH'])
      expect((await app.get(SALES, { from: day, to: day, by })).periods).toHaveLength(1);
  expect((await app.get(SALES, { from: '2026-01-01', to: '2029-04-14' })).periods).toHaveLength(1200);
});
