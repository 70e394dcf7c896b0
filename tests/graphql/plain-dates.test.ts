import { afterEach, expect, test, vi } from 'vitest';
import { startApp } from '../support/app.js';
import * as op from '../support/generated/operations.js';
import { literal } from '../support/literal.js';

afterEach(() => vi.useRealTimers());

// Berlin's 31 March 2030 has 23 hours. These lie just before, at the start, at the end and just after.
const MOMENTS = [
  '2030-03-30T22:59:59.999Z',
  '2030-03-30T23:00:00Z',
  '2030-03-31T21:59:59.999Z',
  '2030-03-31T22:00:00Z',
];
const DAY = '2030-03-31';

test("a plain date is that whole day in each app's own zone", async () => {
  const berlin = await startApp({ timeZone: 'Europe/Berlin' });
  const utc = await startApp({}, berlin.place);
  for (const [index, moment] of MOMENTS.entries()) {
    vi.setSystemTime(moment);
    await berlin.addUser({ name: `${index}` });
  }
  vi.useRealTimers();

  async function names(app, filter) {
    const { nodes } = await app.get(`{ users(filter: ${literal(filter)}) { nodes { name } } }`);
    expect(
      await app.get('query ($filter: UserFilter) { users(filter: $filter) { nodes { name } } }', { filter }),
    ).toEqual({ nodes });
    expect((await app.get(op.ExportUsersDocument, { filter })).rowCount).toBe(nodes.length);
    return nodes.map(({ name }) => name).join('');
  }
  const cases = [
    [{ createdAfter: DAY, createdBefore: DAY }, '12', '23'],
    [{ createdBefore: DAY }, '012', '0123'],
    [{ updatedAfter: DAY }, '123', '23'],
    [{ not: { or: [{ createdAfter: DAY }] } }, '0', '01'],
    [{ createdBefore: '2030-03-31T00:00:00Z' }, '01', '01'],
    [{ createdAfter: '0001-01-01', createdBefore: '9999-12-31' }, '0123', '0123'],
  ];
  for (const [filter, ...expected] of cases)
    expect([filter, await names(berlin, filter), await names(utc, filter)]).toEqual([filter, ...expected]);
});

test.each(['2026-02-30', '2026-13-01', '2026-3-1', '2026-03-01T09:30'])(
  '%s is no date',
  async (createdAfter) => {
    const app = await startApp();
    expect(await app.refusal(`{ orders(filter: ${literal({ createdAfter })}) { totalCount } }`)).toEqual([
      'BAD_USER_INPUT',
      'filter.createdAfter datetime_parsing',
    ]);
  },
);
