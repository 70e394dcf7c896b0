import { afterEach, expect, test, vi } from 'vitest';
import { startApp } from './support/app.js';
import { placeOf, recordOf, RELEASED_FORMATS } from './support/released.js';

afterEach(() => vi.useRealTimers());

test.each(RELEASED_FORMATS)('a database of format %s opens whole, and takes new writes', async (format) => {
  const { frozenAt, adminKey, exchanges } = recordOf(format);
  // Its tokens and stored answers expire.
  vi.setSystemTime(frozenAt);
  const app = await startApp({ adminKey, maxFailedLogins: 1 }, await placeOf(format));
  for (const { token, query, headers, answer } of exchanges)
    expect(await app.as(token).send(query, {}, headers)).toMatchObject(answer);
  await app.addUser({ name: 'Newcomer' });
  expect(await app.get('{ users(filter: { search: "newcomer" }) { totalCount } }')).toEqual({
    totalCount: 1,
  });
});
