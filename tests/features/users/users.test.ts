import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { ADDRESS, someUser, UNKNOWN_ID } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { several } from '../../support/several.js';

const create = (app, fields) => app.refusal(op.CreateUserDocument, { input: someUser(fields) });

test('a user is stored tidied, and found by id and by e-mail', async () => {
  const app = await startApp();
  const user = await app.addUser({
    email: ' Ada@Example.COM ',
    name: ' Rene\u0301e ',
    role: '',
    username: 'Ada_1',
    addresses: [ADDRESS],
  });
  expect(user).toEqual({
    id: expect.stringMatching(/^[0-9a-f]{8}-[0-9a-f]{4}-7/),
    version: 1,
    email: 'ada@example.com',
    name: 'Renée',
    age: 30,
    role: null,
    username: 'Ada_1',
    bio: null,
    isActive: true,
    addresses: [{ ...ADDRESS, state: null }],
  });
  expect(await app.get(op.GetUserDocument, { id: user.id.toUpperCase() })).toEqual(user);
  expect(await app.get('{ userByEmail(email: "ADA@example.com") { id primaryAddress { city } } }')).toEqual({
    id: user.id,
    primaryAddress: { city: 'Leeds' },
  });
  expect(await app.get(op.GetUserDocument, { id: UNKNOWN_ID })).toBeNull();
  expect(await app.refusal(op.GetUserDocument, { id: '7' })).toEqual(['BAD_USER_INPUT', 'id uuid_parsing']);
});

test('ages from 18 to 65 are accepted and no others', async () => {
  const app = await startApp();
  for (let age = 0; age < 100; age++) {
    if (age >= 18 && age <= 65) expect((await app.addUser({ age })).age).toBe(age);
    else
      expect(await create(app, { age })).toEqual([
        'BAD_USER_INPUT',
        `input.age ${age < 18 ? 'greater_than_equal' : 'less_than_equal'}`,
      ]);
  }
});

test('a bad value is refused at its field, and nothing is stored', async () => {
  const app = await startApp();
  const cases = [
    ['age', 'int_type', ['NaN', '', null]],
    ['age', 'int_from_float', [3.1415, 30.5]],
    ['age', 'less_than_equal', [1e12]],
    [
      'email',
      'value_error',
      [
        '',
        'no_at.com',
        '@nostart.com',
        'noend@',
        'nodot@example',
        'a b@example.com',
        'a@[10.0.0.1]',
        `${'a'.repeat(65)}@example.com`,
      ],
    ],
    ['email', 'string_unicode', ['\ud835@a.com']],
    ['name', 'string_too_short', ['', '   ']],
    ['name', 'string_unicode', ['a\0b']],
    ['name', 'string_too_long', [`test${'\uFE0F'.repeat(500)}`, '😀'.repeat(101)]],
    ['username', 'string_pattern_mismatch', ['has space']],
    ['password', 'string_pattern_mismatch', ['no digit Here', 'no capital 1']],
    ['password', 'string_too_short', ['Short1']],
    ['isActive', 'bool_type', [null, 'yes']],
    ['addresses', 'too_long', [Array(11).fill(ADDRESS)]],
    ...['email', 'name', 'age'].map((field) => [field, 'missing', [undefined]]),
    ...['email', 'name', 'role'].map((field) => [field, 'string_type', [5, {}]]),
  ];
  for (const [field, type, values] of cases) {
    for (const value of values)
      expect(await create(app, { [field]: value })).toEqual(['BAD_USER_INPUT', `input.${field} ${type}`]);
  }
  expect(await create(app, { username: 'walrus', password: 'My WALRUS 1' })).toEqual([
    'BAD_USER_INPUT',
    'input.password value_error',
  ]);
  expect(await app.count('users')).toBe(0);
});

test('international addresses and long emoji names are accepted', async () => {
  const app = await startApp();
  for (const email of [
    'δοκιμή@παράδειγμα.δοκιμή',
    'аджай@экзампл.рус',
    '"a.@.b"@example.com',
    "o'neil+tag@mail.example.com",
  ]) {
    expect(await app.addUser({ email, name: '😀'.repeat(100) })).toMatchObject({
      email,
      name: '😀'.repeat(100),
    });
  }
});

test('a taken e-mail and username are both reported', async () => {
  const app = await startApp();
  const { email } = await app.addUser({ username: 'taken' });
  const other = await app.addUser();
  const input = { email: email.toUpperCase(), username: 'TAKEN' };
  const expected = ['CONFLICT', 'input.email unique', 'input.username unique'];
  expect(await create(app, input)).toEqual(expected);
  expect(await app.refusal(op.UpdateUserDocument, { id: other.id, input })).toEqual(expected);
});

test('a bulk create reports every bad row by index and stores none', async () => {
  const app = await startApp();
  const refusal = (...rows) => app.refusal(op.CreateUsersDocument, { inputs: rows.map(someUser) });
  const twin = { email: 'twin@example.com' };
  expect(await refusal({ age: 1 }, {}, { name: 5 })).toEqual([
    'BAD_USER_INPUT',
    'inputs.0.age greater_than_equal',
    'inputs.2.name string_type',
  ]);
  expect(await refusal(twin, {}, twin)).toEqual([
    'CONFLICT',
    'inputs.0.email unique',
    'inputs.2.email unique',
  ]);
  expect(await refusal(twin, { ...twin, age: 1 })).toEqual([
    'BAD_USER_INPUT',
    'inputs.1.age greater_than_equal',
    'inputs.0.email unique',
    'inputs.1.email unique',
  ]);
  expect(await refusal(...Array(1001).fill({}))).toEqual(['BAD_USER_INPUT', 'inputs too_long']);
  expect(await app.count('users')).toBe(0);

  const created = await app.get(op.CreateUsersDocument, {
    inputs: several(1000, someUser),
  });
  expect(await app.all('users', 'id')).toEqual(created.map(({ id }) => ({ id })));
});

test('an update keeps what is omitted, clears with null, and refuses null where required', async () => {
  const app = await startApp();
  const user = await app.addUser({ role: 'buyer', bio: 'Hello', isActive: false, addresses: [ADDRESS] });
  const { id } = user;
  expect(await app.refusal(op.UpdateUserDocument, { id, input: { name: null, isActive: null } })).toEqual([
    'BAD_USER_INPUT',
    'input.name string_type',
    'input.isActive bool_type',
  ]);
  expect(
    await app.get(`mutation ($r: String) { updateUser(id: "${id}", input: { role: $r }) { role version } }`),
  ).toEqual({ role: 'buyer', version: 2 });
  expect(await app.get(op.UpdateUserDocument, { id, input: { role: null, addresses: null } })).toEqual({
    ...user,
    role: null,
    addresses: [],
    version: 3,
  });
});

test('a new password is checked against the stored username, together with other faults', async () => {
  const app = await startApp();
  const { id } = await app.addUser({ username: 'walrus' });
  const password = 'Walrus 123';
  expect(await app.refusal(op.UpdateUserDocument, { id, input: { password } })).toEqual([
    'BAD_USER_INPUT',
    'input.password value_error',
  ]);
  expect(await app.refusal(op.UpdateUserDocument, { id, input: { password, age: 'x' } })).toEqual([
    'BAD_USER_INPUT',
    'input.age int_type',
    'input.password value_error',
  ]);
});

test('updates and deletes respect expectedVersion and unknown ids', async () => {
  const app = await startApp();
  const user = await app.addUser();
  for (const document of [op.UpdateUserDocument, op.DeleteUserDocument]) {
    expect(await app.refusal(document, { id: user.id, input: {}, expectedVersion: 2 })).toEqual([
      'CONFLICT',
      'expectedVersion version_mismatch',
    ]);
    expect(await app.refusal(document, { id: UNKNOWN_ID, input: {} })).toEqual(['NOT_FOUND', 'id not_found']);
  }
  expect(await app.get(op.DeleteUserDocument, { id: user.id, expectedVersion: 1 })).toEqual(user);
  expect(await app.count('users')).toBe(0);
});

test('a bulk delete counts the users that existed', async () => {
  const app = await startApp();
  const [first, second, kept] = [await app.addUser(), await app.addUser(), await app.addUser()];
  expect(
    await app.get('mutation ($ids: [ID!]!) { deleteUsers(ids: $ids) }', {
      ids: [first.id, second.id, first.id, UNKNOWN_ID],
    }),
  ).toBe(2);
  expect(await app.all('users', 'id')).toEqual([{ id: kept.id }]);
});
