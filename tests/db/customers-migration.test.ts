import { expect, test } from 'vitest';
import { startApp } from '../support/app.js';
import { runSql } from '../support/place.js';
import { placeOf } from '../support/released.js';

const AGES = 'select id, age from users order by id';

test('released users keep their ages, their order, their search entries and what points at them', async () => {
  const place = await placeOf('001-initial');
  const before = await runSql(place, AGES);
  const app = await startApp({}, place);
  const users = await app.all('users', 'id email age phone addresses { name phone }');
  expect(users.map(({ id, age }) => ({ id, age }))).toEqual(before);
  const added = users.flatMap(({ phone, addresses }) => [phone, ...addresses.flatMap(Object.values)]);
  expect(new Set(added)).toEqual(new Set([null]));

  const ages = before.map(({ age }) => age).sort((a, b) => a - b);
  const sorted = async (direction) =>
    (
      await app.get(`{ users(first: 100, sort: { field: AGE, direction: ${direction} }) { nodes { age } } }`)
    ).nodes.map(({ age }) => age);
  expect([await sorted('ASC'), await sorted('DESC')]).toEqual([ages, ages.toReversed()]);

  const found = async () =>
    (await app.get(`{ users(filter: { search: "${users[0].email}" }) { totalCount } }`)).totalCount;
  const dependants = async () =>
    (await runSql(place, 'select user_id from user_countries union all select user_id from sessions')).length;
  expect([await found(), (await dependants()) > 0]).toEqual([1, true]);
  await app.get(`mutation { deleteUsers(ids: ${JSON.stringify(users.map(({ id }) => id))}) }`);
  expect([await found(), await dependants()]).toEqual([0, 0]);
});

test('a migration of users that fails at its end leaves them as they were', async () => {
  const place = await placeOf('001-initial');
  const before = await runSql(place, 'select * from users order by id');
  await runSql(place, 'create index users_age_desc on users (age)');
  await expect(startApp({}, place)).rejects.toThrow('users_age_desc');
  expect(await runSql(place, 'select * from users order by id')).toEqual(before);
});
