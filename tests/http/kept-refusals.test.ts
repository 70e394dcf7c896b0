import { hash } from 'node:crypto';
import { expect, test } from 'vitest';
import { startApp } from '../support/app.js';
import { PASSWORD, refusalIn } from '../support/client.js';
import * as op from '../support/generated/operations.js';
import { runSql } from '../support/place.js';

const key = (text) => ({ 'idempotency-key': text });
const keptRows = (app) => runSql(app.place, 'select * from idempotent_answers');
const LONG = 'a'.repeat(100_000);

test('a long answer that changed nothing is not kept, yet repeats and conflicts are as ever', async () => {
  const app = await startApp();
  const queries = [
    `mutation { ${LONG}: deleteUsers(ids: []) }`,
    `mutation { ${LONG}: __typename }`,
    `mutation { ${LONG} }`,
  ];
  for (const client of [app.anonymous, await app.addCustomer()]) {
    for (const [index, query] of queries.entries()) {
      const answer = await client.send(query, {}, key(`${index}`));
      expect(await client.send(query, {}, key(`${index}`))).toEqual(answer);
      expect(await client.refusal(`${query} `, {}, key(`${index}`))).toEqual([
        'CONFLICT',
        'Idempotency-Key unique',
      ]);
    }
  }
  expect((await keptRows(app)).map((row) => row.sealed_answer)).toEqual(Array(6).fill(''));
});

test('a repeated refusal is the first one, though the request would now succeed', async () => {
  const app = await startApp();
  const logIn = (text) =>
    app.anonymous.send(op.LogInDocument, { email: 'late@example.com', password: PASSWORD }, key(text));
  const first = await logIn('early');
  await app.addUser({ email: 'late@example.com', password: PASSWORD });
  expect([refusalIn(first), await logIn('early'), (await logIn('late')).errors]).toEqual([
    ['UNAUTHENTICATED'],
    first,
    undefined,
  ]);
});

test("anonymous refusals take one another's slots, and never the place of a success", async () => {
  const app = await startApp();
  const slotOf = (text) => hash('sha256', JSON.stringify(['anonymous', 'anonymous', text])).slice(0, 3);
  const rivals = Array.from({ length: 40_000 }, (_, index) => `${index}`).filter(
    (text) => slotOf(text) === slotOf('login'),
  );
  const { email } = await app.addUser({ password: PASSWORD });
  const logIn = () => app.anonymous.get(op.LogInDocument, { email, password: PASSWORD }, key('login'));
  const login = await logIn();
  for (const text of rivals)
    expect(await app.anonymous.refusal(`mutation { k${text}: logOut }`, {}, key(text))).toEqual([
      'UNAUTHENTICATED',
    ]);
  expect(rivals.length).toBeGreaterThan(3);
  expect([(await keptRows(app)).length, await logIn()]).toEqual([2, login]);
});
