import { afterEach, expect, test, vi } from 'vitest';
import { startApp } from '../../support/app.js';
import { PASSWORD, someUser } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { runSql } from '../../support/place.js';

const ME = '{ me { id } }';
const SIGN_UP = 'mutation ($input: SignUpInput!) { signUp(input: $input) { token user { role isActive } } }';
const CHANGE =
  'mutation ($from: String!, $to: String!) { changePassword(currentPassword: $from, newPassword: $to) { token } }';
const ENDED = ['UNAUTHENTICATED'];

afterEach(() => vi.useRealTimers());

test('sign-up is off by default, and never sets role or isActive', async () => {
  const input = someUser({ password: PASSWORD });
  expect(await (await startApp()).anonymous.refusal(SIGN_UP, { input })).toEqual(['FORBIDDEN']);
  const { anonymous } = await startApp({ signUp: true });
  expect(await anonymous.refusal(SIGN_UP, { input: someUser({ role: 'admin', isActive: true }) })).toEqual([
    'BAD_USER_INPUT',
    'input.password missing',
    'input.role extra_forbidden',
    'input.isActive extra_forbidden',
  ]);
  const { token, user } = await anonymous.get(SIGN_UP, { input });
  expect(user).toEqual({ role: null, isActive: true });
  const customer = anonymous.as(token);
  expect(
    await customer.refusal('mutation { updateMe(input: { role: "admin", password: "x" }) { id } }'),
  ).toEqual(['BAD_USER_INPUT', 'input.role extra_forbidden', 'input.password extra_forbidden']);
  expect(
    await customer.get('mutation { updateMe(input: { bio: "Hi" }, expectedVersion: 1) { bio email } }'),
  ).toEqual({ bio: 'Hi', email: input.email });
});

test('every failed log-in gets the same answer', async () => {
  const app = await startApp();
  const [user, inactive, passwordless] = [
    await app.addUser({ password: PASSWORD }),
    await app.addUser({ password: PASSWORD, isActive: false }),
    await app.addUser(),
  ];
  const logIn = (email, password) => app.anonymous.send(op.LogInDocument, { email, password });
  const wrong = await logIn(user.email, `${PASSWORD} `);
  expect(wrong.errors[0].extensions).toEqual({ code: 'UNAUTHENTICATED' });
  for (const email of ['nobody@example.com', inactive.email, passwordless.email])
    expect(await logIn(email, PASSWORD)).toEqual(wrong);
  expect((await logIn(user.email.toUpperCase(), PASSWORD)).data.logIn.user.id).toBe(user.id);
});

test('passwords are stored as Argon2id, and tokens only as hashes', async () => {
  const app = await startApp();
  const [customer, reader] = [await app.addCustomer(), await app.addKey('READER')];
  const rows = await Promise.all(
    ['users', 'sessions', 'api_keys'].map((table) => runSql(app.place, `select * from ${table}`)),
  );
  expect(rows.map(({ length }) => length)).toEqual([1, 1, 1]);
  expect(rows[0][0].password_hash).toMatch(/^\$argon2id\$/);
  for (const secret of [PASSWORD, customer.token, reader.token])
    expect(JSON.stringify(rows)).not.toContain(secret.slice(-12));
});

test('a new password, deactivation, deletion and log-out end tokens at once on every instance', async () => {
  const app = await startApp();
  const other = await startApp({}, app.place);
  const endings = [
    ({ user }) => app.get(op.UpdateUserDocument, { id: user.id, input: { password: 'Another one 2' } }),
    async ({ user }) => {
      for (const isActive of [false, true])
        await app.get(op.UpdateUserDocument, { id: user.id, input: { isActive } });
    },
    ({ user }) => app.upload('users', `email,active\n${user.email},no`),
    ({ user }) => app.get(op.DeleteUserDocument, { id: user.id }),
    (customer) => customer.get(CHANGE, { from: PASSWORD, to: 'Another one 2' }),
    (customer) => customer.get('mutation { logOut }'),
  ];
  for (const end of endings) {
    const customer = await app.addCustomer();
    await app.get(op.UpdateUserDocument, { id: customer.user.id, input: { name: 'Renamed' } });
    expect(await other.as(customer.token).get(ME)).toEqual({ id: customer.user.id });
    await end(customer);
    expect(await other.as(customer.token).refusal(ME)).toEqual(ENDED);
  }
});

test('changePassword checks both passwords and gives a working token', async () => {
  const app = await startApp();
  const customer = await app.addCustomer({ username: 'walrus' });
  expect(await customer.refusal(CHANGE, { from: 'wrong', to: 'Another one 2' })).toEqual([
    'BAD_USER_INPUT',
    'currentPassword value_error',
  ]);
  expect(await customer.refusal(CHANGE, { from: PASSWORD, to: 'Walrus 1234' })).toEqual([
    'BAD_USER_INPUT',
    'newPassword value_error',
  ]);
  const { token } = await customer.get(CHANGE, { from: PASSWORD, to: 'Another one 2' });
  expect(await app.as(token).get(ME)).toEqual({ id: customer.user.id });
  expect(await app.refusal(op.LogInDocument, { email: customer.user.email, password: PASSWORD })).toEqual(
    ENDED,
  );
});

test('a token expires', async () => {
  const customer = await (await startApp({ tokenTtlSeconds: 600 })).addCustomer();
  vi.setSystemTime(Date.now() + 500_000);
  expect(await customer.get(ME)).toEqual({ id: customer.user.id });
  vi.setSystemTime(Date.now() + 100_001);
  expect(await customer.refusal(ME)).toEqual(ENDED);
});

test('an API key is listed without its token, and ends when revoked', async () => {
  const app = await startApp();
  const reader = await app.addKey('READER');
  const revoke = `mutation { revokeApiKey(id: "${reader.keyId}") { name } }`;
  expect(await reader.get('{ apiKeys { id name access } }')).toEqual([
    { id: reader.keyId, name: 'test', access: 'READER' },
  ]);
  expect(await app.refusal('{ apiKeys { token } }')).toEqual(['GRAPHQL_VALIDATION_FAILED']);
  expect(await app.get(revoke)).toEqual({ name: 'test' });
  expect([await reader.refusal(ME), await app.refusal(revoke)]).toEqual([
    ENDED,
    ['NOT_FOUND', 'id not_found'],
  ]);
});
