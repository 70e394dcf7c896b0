import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { startApp } from '../../support/app.js';
import { briefly, download, refusalIn } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { runSql } from '../../support/place.js';

const HEADER = 'email,name,age,role\r\n';
const row = (name, rest = {}) => ({ email: 'a@example.com', name, age: 30, ...rest });
const exported = async (app, variables, document = op.ExportUsersDocument) =>
  (await download(await app.get(document, variables))).toString();
const filesOf = (app) => readdirSync(join(app.place.dataDir, 'exports'));

afterEach(() => vi.useRealTimers());

test('stored users are written as filtered and sorted; none is a header alone', async () => {
  const app = await startApp();
  expect(await exported(app)).toBe(HEADER);
  await app.addUser({ email: 'b@example.com', name: 'Bé', age: 40, role: 'buyer' });
  await app.addUser({ email: 'a@example.com', name: 'Al', age: 50, isActive: false });
  await app.addUser({ age: 18 });
  const chosen = { filter: { minAge: 40 }, sort: [{ field: 'NAME' }] };
  expect(await exported(app, chosen)).toBe(`${HEADER}a@example.com,Al,50,\r\nb@example.com,Bé,40,buyer\r\n`);
  expect(await exported(app, { ...chosen, columns: ['IS_ACTIVE', 'AGE'], format: 'EXCEL' })).toBe(
    '\uFEFFisActive,age\r\nfalse,50\r\ntrue,40\r\n',
  );
  expect(await exported(app, { ...chosen, columns: ['ROLE'] })).toBe('role\r\n""\r\nbuyer\r\n');
});

test('supplied rows are checked loosely, written in order and not stored', async () => {
  const app = await startApp();
  const users = [
    row('One', { age: '30', role: null, extra: 1 }),
    row('Two', { age: undefined }),
    row('Three', { role: 'x' }),
    null,
    row(5, { age: 'NaN' }),
    row('Six', { age: 30.5 }),
  ];
  const result = await app.get(op.ExportUsersDocument, { users });
  expect([result.rowCount, result.skippedCount, briefly(result.problems)]).toEqual([
    2,
    4,
    [
      'users.1.age missing',
      'users.3 model_type',
      'users.4.name string_type',
      'users.4.age int_parsing',
      'users.5.age int_from_float',
    ],
  ]);
  expect((await download(result)).toString()).toBe(
    `${HEADER}a@example.com,One,30,\r\na@example.com,Three,30,x\r\n`,
  );
  expect(await app.count('users')).toBe(0);
  expect(await app.refusal(op.ExportUsersDocument, { users, filter: {} })).toEqual([
    'BAD_USER_INPUT',
    'users value_error',
  ]);
});

test('cells are quoted as RFC 4180 says, and formulas are guarded', async () => {
  const app = await startApp();
  const cells = {
    'Lee, Ann': '"Lee, Ann"',
    'a"b': '"a""b"',
    'a\nb': '"a\nb"',
    'a\rb': '"a\rb"',
    '=1+1': "'=1+1",
    '-5': "'-5",
    '@x': "'@x",
    '+1,2': `"'+1,2"`,
    "'=x": "''=x",
    "'plain": "'plain",
  };
  expect(await exported(app, { users: Object.keys(cells).map((name) => row(name)), columns: ['NAME'] })).toBe(
    ['name', ...Object.values(cells), ''].join('\r\n'),
  );
});

test('EXCEL_SEMICOLON has decimal commas, and numbers get no guard', async () => {
  const app = await startApp();
  await app.addProduct({
    name: 'A;B',
    price: 1299.5,
    tags: ['x', 'y'],
    stockCount: 3,
    metadata: { n: -1.5 },
  });
  const columns = ['NAME', 'PRICE', 'COST_PRICE', 'TAGS', 'STOCK_COUNT', 'METADATA'];
  expect(await exported(app, { format: 'EXCEL_SEMICOLON', columns }, op.ExportProductsDocument)).toBe(
    '\uFEFFname;price;costPrice;tags;stockCount;metadata\r\n"A;B";1299,50;;x, y;3;"{""n"":-1.5}"\r\n',
  );
  // No rule lets a negative number in, so one is planted.
  await runSql(app.place, 'update products set price = -150');
  expect(await exported(app, { columns: ['PRICE'] }, op.ExportProductsDocument)).toBe('price\r\n-1.50\r\n');
});

test('overwrite replaces; without it the file stays, also when calls race', async () => {
  const app = await startApp();
  const answers = await Promise.all(
    [...'abcdef'].map((name) => app.send(op.ExportUsersDocument, { users: [row(name)], overwrite: false })),
  );
  const winner = answers.findIndex(({ data }) => data);
  for (const answer of answers.toSpliced(winner, 1)) {
    expect([answer.errors[0].message, ...refusalIn(answer)]).toEqual([
      "'users.csv' already exists.",
      'CONFLICT',
      'filename file_exists',
    ]);
  }
  expect(readFileSync(join(app.place.dataDir, 'exports', 'users.csv'), 'utf8')).toBe(
    `${HEADER}a@example.com,${'abcdef'[winner]},30,\r\n`,
  );
  expect(await exported(app, { overwrite: true })).toBe(HEADER);
  expect(filesOf(app)).toEqual(['users.csv']);
});

test('a failed export leaves the old file and nothing else', async () => {
  const app = await startApp();
  const old = await app.get(op.ExportUsersDocument, { users: [row('Old')] });
  mkdirSync(join(app.place.dataDir, 'exports', 'folder'));
  expect(await app.refusal(op.ExportUsersDocument, { filename: 'folder' })).toEqual(['UNAVAILABLE']);
  await runSql(app.place, 'alter table users rename column age to gone');
  expect(await app.refusal(op.ExportUsersDocument)).toEqual(['INTERNAL_SERVER_ERROR']);
  expect([(await download(old)).toString(), filesOf(app)]).toEqual([
    `${HEADER}a@example.com,Old,30,\r\n`,
    ['folder', 'users.csv'],
  ]);
});

test('a name that could leave the folder is refused, and any other is served under its name', async () => {
  const app = await startApp();
  for (const filename of [
    '',
    '..',
    '../admin.key',
    '/etc/x',
    'a\\b',
    'C:x',
    '.hidden',
    'a\r\nb',
    'NUL.csv',
    'é'.repeat(128),
  ]) {
    expect(await app.refusal(op.ExportUsersDocument, { filename })).toEqual([
      'BAD_USER_INPUT',
      'filename value_error',
    ]);
  }
  for (const filename of ['Café "Q1" 100%; #1?.csv', '茶'.repeat(85)]) {
    const response = await fetch((await app.get(op.ExportUsersDocument, { filename })).downloadUrl);
    const [, encoded] = /^attachment; .*filename\*=UTF-8''(.*)$/.exec(
      response.headers.get('content-disposition'),
    );
    expect([decodeURIComponent(encoded), await response.text()]).toEqual([filename, HEADER]);
  }
  for (const path of ['..%2Fadmin.key', 'absent.csv', 'a%00b'])
    expect((await app.fetch(`/exports/${path}`)).status).toBe(404);
});

test('a link is good for its own file, for 15 minutes, and is not logged', async () => {
  const app = await startApp();
  await app.get(op.ExportUsersDocument, { filename: 'other.csv' });
  const { downloadUrl } = await app.get(op.ExportUsersDocument);
  const status = async (url) => (await fetch(url)).status;
  for (const changed of [
    downloadUrl.replace('users.csv', 'other.csv'),
    downloadUrl.replace('expires=', 'expires=9'),
    `${downloadUrl}x`,
  ])
    expect(await status(changed)).toBe(403);
  vi.setSystemTime(Date.now() + 14 * 60_000);
  expect(await status(downloadUrl)).toBe(200);
  vi.setSystemTime(Date.now() + 61_000);
  expect(await status(downloadUrl)).toBe(403);
  expect(app.log.join()).not.toContain(new URL(downloadUrl).searchParams.get('signature'));
});

test('links start with the public URL where one is set', async () => {
  const app = await startApp({ publicUrl: 'https://shop.example/api/' });
  expect((await app.get(op.ExportUsersDocument)).downloadUrl).toMatch(
    /^https:\/\/shop\.example\/api\/exports\/users\.csv\?expires=/,
  );
});

test('a file large enough for a thread goes in and comes out the same', async () => {
  const app = await startApp();
  const csv =
    HEADER +
    Array.from({ length: 6000 }, (_, index) => `u${index}@example.com,Üser ${index},30,\r\n`).join('');
  expect(await app.upload('users', `${csv}bad,Bad,30,`)).toMatchObject({
    status: 422,
    detail: [{ loc: ['row', 6002, 'email'] }],
  });
  expect(await app.get(op.ImportUsersDocument, { csv })).toMatchObject({ created: 6000 });
  expect(await exported(app)).toBe(csv);
  expect(await app.refusal(op.ExportUsersDocument, { overwrite: false })).toEqual([
    'CONFLICT',
    'filename file_exists',
  ]);
});

test('a long file keeps its sort to the end, whether or not an index serves it', async () => {
  const app = await startApp();
  const users = Array.from({ length: 6000 }, (_, index) => ({
    email: `${(index * 7919) % 6000}@example.com`,
    age: 18 + (index % 40),
    bio: 'b'.repeat(150),
  }));
  const linesOf = (list) => list.map(({ email, age, bio }) => `${email},${age},${bio}\r\n`).join('');
  const csv = `name,email,age,bio\r\n${users.map((user) => `Ann,${linesOf([user])}`).join('')}`;
  expect(await app.upload('users', csv)).toMatchObject({ created: 6000 });

  const byEmail = (a, b) => (a.email < b.email ? -1 : 1);
  const orders = [
    [[{ field: 'EMAIL', direction: 'DESC' }], (a, b) => byEmail(b, a)],
    [[{ field: 'AGE', direction: 'DESC' }, { field: 'EMAIL' }], (a, b) => b.age - a.age || byEmail(a, b)],
  ];
  for (const [sort, compare] of orders)
    expect(await exported(app, { sort, columns: ['EMAIL', 'AGE', 'BIO'] })).toBe(
      `email,age,bio\r\n${linesOf(users.toSorted(compare))}`,
    );
});
