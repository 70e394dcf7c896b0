import { afterEach, expect, test, vi } from 'vitest';
import { startApp } from '../support/app.js';
import { download, PASSWORD, someProduct, someUser } from '../support/client.js';
import * as op from '../support/generated/operations.js';
import { runSql } from '../support/place.js';

const KEY = { 'idempotency-key': 'first try' };
const create = (client, fields, headers = KEY) =>
  client.send(op.CreateProductDocument, { input: someProduct(fields) }, headers);

afterEach(() => vi.useRealTimers());

test('concurrent repeats on two instances write once and all get the first answer', async () => {
  const app = await startApp();
  const second = await startApp({}, app.place);
  const answers = await Promise.all(
    Array.from({ length: 12 }, (_, index) => create([app, second][index % 2])),
  );
  expect(answers[0].errors).toBeUndefined();
  expect(answers).toEqual(Array(12).fill(answers[0]));
  expect(await app.count('products')).toBe(1);
});

test('a key is one request of one caller, for 24 hours', async () => {
  const app = await startApp();
  const first = await create(app);
  expect(await app.refusal(op.CreateProductDocument, { input: someProduct({ price: 11 }) }, KEY)).toEqual([
    'CONFLICT',
    'Idempotency-Key unique',
  ]);
  expect(await create(await app.addKey('ADMIN'))).not.toEqual(first);
  expect((await create(await app.addCustomer())).errors[0].extensions.code).toBe('FORBIDDEN');
  vi.setSystemTime(Date.now() + 23.9 * 3600_000);
  expect(await create(app)).toEqual(first);
  vi.setSystemTime(Date.now() + 0.2 * 3600_000);
  expect(await create(app)).not.toEqual(first);
  expect(await app.count('products')).toBe(3);
  expect(
    await app.refusal(
      op.CreateProductDocument,
      { input: someProduct() },
      { 'idempotency-key': 'k'.repeat(256) },
    ),
  ).toEqual(['BAD_USER_INPUT', 'Idempotency-Key string_too_long']);
});

test('later fields see what earlier ones wrote, and a refused one undoes only itself', async () => {
  const app = await startApp();
  const query = `mutation ($input: CreateUserInput!) {
    createUser(input: $input) { orders { totalCount } } exportUsers(filter: { search: "findme" }, columns: [NAME]) { downloadUrl } }`;
  const input = someUser({ name: 'Findme' });
  const { data } = await app.send(query, { input }, KEY);
  expect((await download(data.exportUsers)).toString()).toBe('name\r\nFindme\r\n');

  const twice =
    'mutation ($input: CreateUserInput!) { a: createUser(input: $input) { id } b: createUser(input: $input) { id } }';
  expect(await app.refusal(twice, { input: someUser() }, { 'idempotency-key': 'twice' })).toEqual([
    'CONFLICT',
    'input.email unique',
  ]);
  expect(await app.count('users')).toBe(2);
});

test('a fault of the server rolls the request back and leaves the key free', async () => {
  const app = await startApp();
  const send = () =>
    app.send('mutation { createProduct(input: { name: "A", price: 1 }) { reviewCount } }', {}, KEY);
  await runSql(app.place, 'alter table reviews rename to hidden');
  expect([(await send()).errors[0].extensions.code, await app.count('products')]).toEqual([
    'INTERNAL_SERVER_ERROR',
    0,
  ]);
  await runSql(app.place, 'alter table hidden rename to reviews');
  expect([await send(), await app.count('products')]).toEqual([
    { data: { createProduct: { reviewCount: 0 } } },
    1,
  ]);
});

test('a stored answer holds no usable token, and needs the whole request to open', async () => {
  const app = await startApp();
  const { email } = await app.addUser({ password: PASSWORD });
  const logIn = () => app.anonymous.get(op.LogInDocument, { email, password: PASSWORD }, KEY);
  const login = await logIn();
  expect(await logIn()).toEqual(login);
  expect(await app.anonymous.refusal(op.LogInDocument, { email, password: 'guess' }, KEY)).toEqual([
    'CONFLICT',
    'Idempotency-Key unique',
  ]);
  const [row] = await runSql(app.place, 'select * from idempotent_answers');
  expect(JSON.stringify(row) + Buffer.from(row.sealed_answer, 'base64').toString()).not.toContain(
    login.token,
  );
});

test('an upload with a key is imported once, even without a key column', async () => {
  const app = await startApp();
  const upload = (csv) => app.upload('products', csv, '', KEY);
  const report = await upload('name,price\nA,1');
  expect([
    await upload('name,price\nA,1'),
    (await upload('name,price\nB,1')).status,
    await app.count('products'),
  ]).toEqual([report, 409, 1]);
});

test('a keyed import takes effect once, and its refusal and its dry run are kept like any answer', async () => {
  const app = await startApp();
  const send = (csv, key, dryRun = false) =>
    app.send(
      'mutation ($csv: String!, $dryRun: Boolean!) { report: importProducts(csv: $csv, dryRun: $dryRun) { created } }',
      { csv, dryRun },
      { 'idempotency-key': key },
    );
  const early = () =>
    Promise.all([send('sku,qty\nA,5', 'refused'), send('sku,name,price\nA,A,1', 'dry', true)]);
  const before = await early();
  expect(before).toMatchObject([
    { errors: [{ extensions: { code: 'BAD_USER_INPUT' } }] },
    { data: { report: { created: 1 } } },
  ]);
  const repeats = await Promise.all([1, 2, 3].map(() => send('sku,name,price\nA,A,1\n,B,2', 'import')));
  expect(repeats).toEqual(Array(3).fill({ data: { report: { created: 2 } } }));
  expect([await early(), await app.count('products')]).toEqual([before, 2]);
  expect((await send('name,price\nC,1', 'import')).errors[0].extensions.code).toBe('CONFLICT');
});
