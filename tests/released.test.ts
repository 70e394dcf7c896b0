import { afterEach, expect, test, vi } from 'vitest';
import { startApp } from './support/app.js';
import { newPlace, postgresUrl, runSql } from './support/place.js';
import { recordOf, RELEASED_FORMATS, sqlitePlaceOf, unpacked } from './support/released.js';

async function placeOf(format) {
  if (!postgresUrl) return sqlitePlaceOf(format);
  const place = await newPlace();
  await runSql(place, unpacked(`${format}.postgres.sql`).toString());
  return place;
}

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
