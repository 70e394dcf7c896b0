import { afterEach, expect, test, vi } from 'vitest';
import { startApp } from '../../support/app.js';
import { ADDRESS, briefly, PASSWORD, UNKNOWN_ID } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';

const lines = (...rows) => rows.join('\n');
const MIXED = lines(
  'email,name,age,shoe size',
  'a@example.com,A,30,9',
  'bad,,17,9',
  '',
  'A@Example.com,Again,31,9',
  'c@example.com,Lee, Ann,30,9',
  'd@example.com,D,30.0',
);
const MIXED_PROBLEMS = [
  'row.3.email value_error',
  'row.3.name missing',
  'row.3.age greater_than_equal',
  'row.5.email unique',
  'row.6 value_error',
];

afterEach(() => vi.useRealTimers());

test('ABORT stores nothing, SKIP stores the good rows, and a dry run reports the same as either', async () => {
  const app = await startApp();
  for (const dryRun of [true, false])
    expect(await app.refusal(op.ImportUsersDocument, { csv: MIXED, dryRun })).toEqual([
      'BAD_USER_INPUT',
      ...MIXED_PROBLEMS,
    ]);
  const rehearsal = await app.upload('users', MIXED, 'onError=skip&dryRun=true');
  expect(await app.count('users')).toBe(0);

  const report = await app.upload('users', MIXED, 'onError=skip');
  expect(report).toEqual({ ...rehearsal, changeSetId: expect.any(String) });
  expect({ ...report, problems: briefly(report.problems) }).toMatchObject({
    status: 200,
    created: 2,
    updated: 0,
    skipped: 3,
    problems: MIXED_PROBLEMS,
    ignoredColumns: ['shoe size'],
  });
  expect(report.problems[3]).toMatchObject({ msg: 'Row 5 has the same email as row 2' });
  expect(await app.all('users', 'name')).toEqual([{ name: 'A' }, { name: 'D' }]);
});

test('the route answers a refusal with 422, the detail and how the file was read', async () => {
  const app = await startApp();
  expect(await app.upload('users', 'email,name,age\na@example.com,A,x')).toEqual({
    status: 422,
    detail: [{ loc: ['row', 2, 'age'], type: 'int_parsing', msg: 'Must be a whole number', input: 'x' }],
    layout: null,
    columns: ['email', 'name', 'age'].map((header) => ({ header, field: header })),
  });
  expect(briefly((await app.upload('users', MIXED, 'onError=maybe&dryrun=true')).detail)).toEqual([
    'onError enum',
    'dryrun extra_forbidden',
  ]);
});

test('only the first 100 problems are listed, but every record is counted', async () => {
  const app = await startApp();
  const { skipped, problems } = await app.upload(
    'users',
    `email,name,age\n${'bad,A,30\n'.repeat(150)}`,
    'onError=skip',
  );
  expect([skipped, problems.length]).toEqual([150, 100]);
});

test('a row updates by our id, else by e-mail; absent columns stay and empty cells clear', async () => {
  const app = await startApp();
  const [first, second, third] = [
    await app.addUser({ role: 'a', bio: 'Kept' }),
    await app.addUser({ role: 'b' }),
    await app.addUser(),
  ];
  const csv = lines(
    'id,email,role',
    `${first.id},new@example.com,`,
    `42,${second.email.toUpperCase()},changed`,
    `,${third.email},`,
  );
  expect(await app.upload('users', csv)).toMatchObject({ created: 0, updated: 3 });
  expect(await app.all('users', 'email role bio version')).toEqual([
    { email: 'new@example.com', role: null, bio: 'Kept', version: 2 },
    { email: second.email, role: 'changed', bio: null, version: 2 },
    { email: third.email, role: null, bio: null, version: 1 },
  ]);
  const clashes = lines(
    'id,email',
    `${first.id},${second.email}`,
    `,${third.email}`,
    `${third.id},other@example.com`,
  );
  expect(briefly((await app.upload('users', clashes)).detail)).toEqual([
    'row.2.email unique',
    'row.4.id unique',
  ]);
  const handover = lines('id,email', `${third.id},other@example.com`, `${first.id},${third.email}`);
  expect(await app.upload('users', handover)).toMatchObject({ updated: 2 });
});

test('a new record keeps an id of our kind and its moment of creation, but no other id', async () => {
  const app = await startApp();
  vi.setSystemTime('2025-01-01T00:00:00Z');
  const foreign = UNKNOWN_ID.replace('-7000-', '-4000-');
  await app.upload(
    'users',
    lines('id,email,name,age', `${UNKNOWN_ID},a@example.com,A,30`, `${foreign},b@example.com,B,30`),
  );
  const [kept, fresh] = await app.all('users', 'id createdAt updatedAt');
  expect(kept).toEqual({
    id: UNKNOWN_ID,
    createdAt: new Date(0x019000000000).toISOString(),
    updatedAt: '2025-01-01T00:00:00.000Z',
  });
  expect(fresh.id).not.toBe(foreign);
});

test('a missing required column is one problem, however many rows lack it', async () => {
  const app = await startApp();
  const csv = lines('Customers', 'email,name', 'a@example.com,A', 'b@example.com,B', 'c@example.com,C');
  for (const onError of ['ABORT', 'SKIP'])
    expect(await app.refusal(op.ImportUsersDocument, { csv, onError })).toEqual([
      'BAD_USER_INPUT',
      'row.2.age missing',
    ]);
  await app.addUser({ email: 'b@example.com' });
  expect(await app.upload('users', csv, 'onError=skip')).toMatchObject({
    updated: 1,
    skipped: 2,
    problems: [{ loc: ['row', 2, 'age'] }],
  });
  expect(await app.refusal(op.ImportUsersDocument, { csv: 'x,y\n1,2' })).toEqual([
    'BAD_USER_INPUT',
    'row.1.email missing',
    'row.1.name missing',
    'row.1.age missing',
  ]);
});

test('map overrides headers, settles twins and is itself checked', async () => {
  const app = await startApp();
  const csv = lines('Email (home),Email (work),Name,a=b,Role', 'h@example.com,w@example.com,A,30,x');
  expect(briefly((await app.upload('users', csv)).detail)).toEqual(['row.1.email value_error']);
  expect(
    await app.refusal(op.ImportUsersDocument, {
      csv,
      map: [
        { header: 'Nope', field: 'shoe' },
        { header: 'Email (work)', field: 'email' },
      ],
    }),
  ).toEqual(['BAD_USER_INPUT', 'map.0.header value_error', 'map.0.field enum']);
  const map = new URLSearchParams(
    ['Email (work)=email', 'a=b=age', 'role=ignore'].map((pair) => ['map', pair]),
  );
  expect(await app.upload('users', csv, map.toString())).toMatchObject({
    created: 1,
    ignoredColumns: ['Email (home)', 'Role'],
  });
  expect(await app.all('users', 'email age role')).toEqual([{ email: 'w@example.com', age: 30, role: null }]);
});

test('names are joined and dates of birth become ages, with day and month settled by the column', async () => {
  const app = await startApp();
  vi.setSystemTime('2030-03-15T12:00:00Z');
  const ages = async (dates, options) => {
    const { detail } = await app.upload(
      'users',
      lines(
        'E-mail Address;First Name;Surname;DOB',
        ...dates.map((date, index) => `u${index}@example.com;Test;User;${date}`),
      ),
      options,
    );
    return detail?.map(({ msg }) => msg) ?? (await app.all('users', 'age')).map(({ age }) => age);
  };
  expect(await ages(['01/04/2000', '25.12.1999'])).toEqual([29, 30]);
  expect(await ages(['01/04/2000', '12/25/99'])).toEqual([30, 30]);
  expect(await ages(['01/04/2000', '02/02/2000'])).toEqual([
    'Is ambiguous: it could be 2000-04-01 or 2000-01-04. To settle it, set the dateOrder option (--date-order) to DMY or MDY',
  ]);
  expect(await ages(['01/04/2000', '02/02/2000'], 'dateOrder=dmy')).toEqual([29, 30]);
  expect(await ages(['2000-03-15', '2000-03-16T00:00:00Z', '16-Mar-00', 'March 1st, 2000', '36526'])).toEqual(
    [30, 29, 29, 30, 30],
  );
  expect(await ages(['2000-02-30', '1900-01-01'])).toEqual([
    'Must be a date, such as 1990-03-25',
    'Must be at most 65 (--max-age sets the limit)',
  ]);
  expect((await app.all('users', 'name'))[0]).toEqual({ name: 'Test User' });
});

test('address columns give the primary address, and a password column a log-in', async () => {
  const app = await startApp();
  const { email } = await app.addUser({ addresses: [{ ...ADDRESS, state: 'Kept' }, ADDRESS] });
  const header = 'email,Address,Town,ZIP,Country,Password';
  expect(
    briefly((await app.upload('users', lines(header, `${email},2 New Road,Oslo,,NO,weak`))).detail),
  ).toEqual(['row.2.password string_too_short', 'row.2.postalCode missing']);
  await app.upload('users', lines(header, `${email},2 New Road,Oslo,0171,NO,${PASSWORD}`));
  expect(await app.all('users', 'addresses { postalCode state }')).toEqual([
    {
      addresses: [
        { postalCode: '0171', state: 'Kept' },
        { postalCode: 'LS1', state: null },
      ],
    },
  ]);
  expect((await app.anonymous.get(op.LogInDocument, { email, password: PASSWORD })).token).toMatch(
    /^stk_user_/,
  );
  expect((await app.upload('users', lines('email,country', `${email},NO`))).ignoredColumns).toEqual([
    'country',
  ]);
});

test('a slow upload holds no lock', async () => {
  const app = await startApp({ statementTimeoutMs: 2000 });
  const { readable, writable } = new TransformStream();
  const writer = writable.getWriter();
  const upload = app.upload('users', readable);
  await writer.write(Buffer.from('email,name,age\nslow@example.com,Slow,30\n'));
  await app.addUser({ email: 'slow@example.com' });
  await writer.close();
  expect(await upload).toMatchObject({ created: 0, updated: 1 });
});
