import { beforeEach, expect, test, vi } from 'vitest';
import { Store } from '../../src/db/store.js';
import { startApp } from '../support/app.js';
import { PASSWORD, someUser } from '../support/client.js';
import * as op from '../support/generated/operations.js';
import { literal } from '../support/literal.js';
import { runSql } from '../support/place.js';

const seen = vi.hoisted(() => ({ openWrites: 0, calls: [] }));

vi.mock('@node-rs/argon2', async (original) => {
  const argon2 = await original();
  const watched =
    (name) =>
    (...args) => {
      seen.calls.push(seen.openWrites > 0 ? `${name} under a lock` : name);
      return argon2[name](...args);
    };
  return { hash: watched('hash'), verify: watched('verify') };
});

const { write } = Store.prototype;
vi.spyOn(Store.prototype, 'write').mockImplementation(function (work) {
  return write.call(this, (tx) => {
    seen.openWrites++;
    return work(tx).finally(() => seen.openWrites--);
  });
});
beforeEach(() => void (seen.calls = []));

let serial = 0;
const newKey = () => ({ 'idempotency-key': `key ${++serial}` });
const newUser = (fields) => literal(someUser({ password: PASSWORD, ...fields }));
const NEW_PASSWORD = 'Another horse 2';

test('no keyed mutation hashes or verifies under a lock, and a repeat does neither', async () => {
  const app = await startApp({ signUp: true });
  const customer = await app.addCustomer();
  const { id, email } = await app.addUser();
  const change = `{ password: "${NEW_PASSWORD}" }`;
  const logIn = (address, password) => `logIn(email: "${address}", password: "${password}") { token }`;
  const cases = [
    [app, `createUser(input: ${newUser()}) { id }`, ['hash']],
    [app, `createUsers(inputs: [${newUser()}, ${newUser()}]) { id }`, ['hash', 'hash']],
    [app, `updateUser(id: "${id}", input: ${change}) { version }`, ['hash']],
    [app, `updateUsers(changes: { id: "${id}", input: ${change} }) { version }`, ['hash']],
    [app.anonymous, logIn(email, NEW_PASSWORD), ['verify']],
    [
      app.anonymous,
      `signUp(input: ${newUser({ email: 'new@example.com' })}) { token } ${logIn('new@example.com', PASSWORD)}`,
      ['hash', 'verify'],
    ],
  ];
  for (const [client, fields, calls] of cases) {
    seen.calls = [];
    const key = newKey();
    const answer = await client.send(`mutation { ${fields} }`, {}, key);
    expect(await client.send(`mutation { ${fields} }`, {}, key)).toEqual(answer);
    expect([answer.errors, seen.calls], fields).toEqual([undefined, calls]);
  }

  seen.calls = [];
  const changePassword = `changePassword(currentPassword: "${PASSWORD}", newPassword: "${NEW_PASSWORD}") { token }`;
  const { token } = await customer.get(`mutation { ${changePassword} }`, {}, newKey());
  expect([seen.calls, await app.as(token).get('{ me { version } }')]).toEqual([
    ['verify', 'hash'],
    { version: 2 },
  ]);

  const hashes = (await runSql(app.place, 'select password_hash from users')).map((row) => row.password_hash);
  expect([new Set(hashes).size, hashes.filter((hash) => !hash.startsWith('$argon2id$'))]).toEqual([6, []]);
});

test('concurrent repeats of a keyed sign-up make one account and one session', async () => {
  const app = await startApp({ signUp: true });
  const [query, key] = [`mutation { signUp(input: ${newUser()}) { token } }`, newKey()];
  const logins = await Promise.all(Array.from({ length: 6 }, () => app.anonymous.get(query, {}, key)));
  expect(logins).toEqual(Array(6).fill(logins[0]));
  expect([await app.count('users'), (await runSql(app.place, 'select 1 from sessions')).length]).toEqual([
    1, 1,
  ]);
});

test('keyed guesses count once each, side by side too, and a locked account costs no hashing', async () => {
  const app = await startApp({ maxFailedLogins: 4 });
  const { email } = await app.addUser({ password: PASSWORD });
  const guess = async (password, key = newKey()) =>
    (await app.anonymous.refusal(op.LogInDocument, { email, password }, key))[0];
  const key = newKey();
  expect([await guess('wrong', key), await guess('wrong', key)]).toEqual(Array(2).fill('UNAUTHENTICATED'));
  expect(
    (await Promise.all(Array.from({ length: 6 }, (_, index) => guess(`wrong ${index}`)))).sort(),
  ).toEqual([...Array(3).fill('LIMIT_EXCEEDED'), ...Array(3).fill('UNAUTHENTICATED')]);
  seen.calls = [];
  expect([await guess(PASSWORD), seen.calls]).toEqual(['LIMIT_EXCEEDED', []]);
});
