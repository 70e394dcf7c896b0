import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { someUser } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { literal } from '../../support/literal.js';

const AGES = [30, null, 0, 150, null, 30, 20];

async function appWithAges() {
  const app = await startApp({ ageOptional: true, minAge: 0, maxAge: 150 });
  await app.get(op.CreateUsersDocument, {
    inputs: AGES.map((age, index) => someUser({ age, name: `${index}` })),
  });
  return app;
}

const page = (app, args) =>
  app.get(`{ users(${args}) { nodes { id name age } pageInfo { startCursor endCursor } } }`);
const byAge = (direction) => `sort: { field: AGE, direction: ${direction} }`;

test.each([
  ['ASC', '2605314'],
  ['DESC', '3506241'],
])('users without an age come last when sorted %s, from either end', async (direction, order) => {
  const app = await appWithAges();
  let [forwards, backwards, after, before] = ['', '', null, null];
  while (forwards.length < AGES.length) {
    const next = await page(app, `${byAge(direction)} first: 1 after: ${literal(after)}`);
    const previous = await page(app, `${byAge(direction)} last: 1 before: ${literal(before)}`);
    [forwards, after] = [forwards + next.nodes[0].name, next.pageInfo.endCursor];
    [backwards, before] = [previous.nodes[0].name + backwards, previous.pageInfo.startCursor];
  }
  expect([forwards, backwards]).toEqual([order, order]);
});

test.each([
  ['ASC', 'users+age+id', [30, 30, 150, null, null]],
  ['DESC', 'users-age-id', [0, null, null]],
])('a released cursor by age, %s, goes on where it was', async (direction, signature, rest) => {
  const app = await appWithAges();
  const { id } = (await page(app, 'filter: { minAge: 20, maxAge: 20 }')).nodes[0];
  const cursor = Buffer.from(JSON.stringify([signature, 20, id])).toString('base64url');
  expect((await page(app, `${byAge(direction)} after: "${cursor}"`)).nodes.map(({ age }) => age)).toEqual(
    rest,
  );
});

test('a user without an age is within no bound', async () => {
  const app = await appWithAges();
  const cases = [
    [{ minAge: 30 }, '035'],
    [{ maxAge: 20 }, '26'],
    [{ minAge: -5 }, '02356'],
    [{ maxAge: 5000 }, '02356'],
    [{ minAge: 1000 }, ''],
    [{ maxAge: -1 }, ''],
    [{ not: { minAge: 0 } }, '14'],
  ];
  for (const [filter, names] of cases) {
    for (const direction of ['ASC', 'DESC']) {
      const { nodes } = await page(app, `${byAge(direction)} filter: ${literal(filter)}`);
      expect([
        filter,
        nodes
          .map(({ name }) => name)
          .sort()
          .join(''),
      ]).toEqual([filter, names]);
    }
  }
});
