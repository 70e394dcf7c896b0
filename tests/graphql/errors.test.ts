import { expect, test } from 'vitest';
import { startApp } from '../support/app.js';
import { ADDRESS, briefly, refusalIn, someUser } from '../support/client.js';
import * as op from '../support/generated/operations.js';
import { literal } from '../support/literal.js';
import { runSql } from '../support/place.js';

test("a refusal has FastAPI's shape, and a message that lists its problems", async () => {
  const app = await startApp();
  const input = someUser({ age: 17, addresses: [ADDRESS, { ...ADDRESS, city: undefined }] });
  expect(
    await app.send('mutation ($x: CreateUserInput!) { createUser(input: $x) { id } }', { x: input }),
  ).toEqual({
    errors: [
      {
        message: '2 invalid inputs: input.age must be at least 18; input.addresses[1].city is required',
        locations: [{ line: 1, column: 35 }],
        path: ['createUser'],
        extensions: {
          code: 'BAD_USER_INPUT',
          detail: [
            {
              loc: ['input', 'age'],
              type: 'greater_than_equal',
              msg: 'Must be at least 18',
              input: 17,
              ctx: { ge: 18 },
            },
            { loc: ['input', 'addresses', 1, 'city'], type: 'missing', msg: 'Field required' },
          ],
        },
      },
    ],
  });
});

test('literals, variables, defaults, fragments and aliases give the same detail', async () => {
  const app = await startApp();
  const input = { email: 'bad', age: 'x' };
  const forms = [
    [`mutation { createUser(input: ${literal(input)}) { id } }`],
    ['mutation ($v: CreateUserInput!) { createUser(input: $v) { id } }', { v: input }],
    [
      'mutation ($e: String!, $a: Int!) { createUser(input: { email: $e, age: $a }) { id } }',
      { e: 'bad', a: 'x' },
    ],
    [
      'mutation ($e: String!, $n: String!, $a: Int!) { createUser(input: { email: $e, name: $n, age: $a }) { id } }',
      { e: 'bad', a: 'x' },
    ],
    [
      'mutation ($e: String! = "bad") { ...F } fragment F on Mutation { ... { made: createUser(input: { email: $e, age: "x" }) { id } } }',
    ],
  ];
  const answers = await Promise.all(forms.map(([query, variables]) => app.send(query, variables)));
  expect(refusalIn(answers[0])).toEqual([
    'BAD_USER_INPUT',
    'input.email value_error',
    'input.name missing',
    'input.age int_type',
  ]);
  for (const { errors } of answers)
    expect(errors.map(({ extensions }) => extensions)).toEqual([answers[0].errors[0].extensions]);
});

test('faults that only a literal or a variable can have are located too', async () => {
  const app = await startApp();
  const cases = {
    'mutation { createUser { id } }': ['input missing'],
    'mutation ($v: CreateUserInput!) { createUser(input: $v) { id } }': ['input missing'],
    'mutation { createUser(input: { email: "a@b.co", name: Ada, age: 30.0 }, force: true) { id } }': [
      'input.name string_type',
      'input.age int_from_float',
      'force extra_forbidden',
    ],
    '{ users(sort: { field: "NAME" }) { totalCount } }': ['sort.0.field enum'],
    '{ users { nodes { orders(first: "x") { totalCount } } } }': ['first int_type'],
    'query ($on: Boolean!) { users @include(if: $on) { totalCount } }': ['$on value_error'],
    '{ users @include(if: 3) { totalCount } }': ['query value_error'],
  };
  for (const [query, problems] of Object.entries(cases))
    expect(await app.refusal(query)).toEqual(['BAD_USER_INPUT', ...problems]);
});

test('each refused field gets one error, and then no mutation runs', async () => {
  const app = await startApp({ demo: true });
  const create = (fields) => `createUser(input: ${literal(someUser(fields))}) { id }`;
  const summary = async (query) =>
    (await app.send(query)).errors.map(({ path, extensions }) => [
      path.join('.'),
      ...briefly(extensions.detail),
    ]);
  expect(
    await summary(
      `mutation { a: ${create()} b: ${create({ age: 1 })} c: ${create({ name: '' })} ... @skip(if: true) { d: ${create({ age: 2 })} } }`,
    ),
  ).toEqual([
    ['b', 'input.age greater_than_equal'],
    ['c', 'input.name string_too_short'],
  ]);
  expect(
    await summary(`mutation { ${create().replace('{ id }', '{ orders(first: 0) { totalCount } }')} }`),
  ).toEqual([['createUser.orders', 'first greater_than_equal']]);
  expect(await summary('{ users(first: 0) { totalCount } products(last: 0) { totalCount } }')).toEqual([
    ['users', 'first greater_than_equal'],
    ['products', 'last greater_than_equal'],
  ]);
  expect(await summary(`mutation { exportUsers { rowCount } ${create({ age: 1 })} }`)).toHaveLength(1);
  expect(
    await summary('{ orders { nodes { items { product { reviews(first: 0) { totalCount } } } } } }'),
  ).toHaveLength(1);
  expect([await app.count('users'), (await app.fetch('/exports/users.csv')).status]).toEqual([5, 404]);
});

test('detail stops at 100 problems, and echoed input at 200 characters', async () => {
  const app = await startApp();
  const { errors } = await app.send(op.CreateUsersDocument, {
    inputs: Array.from({ length: 150 }, () => someUser({ name: '😀'.repeat(300) })),
  });
  expect(errors[0].extensions.detail.map(({ input }) => input)).toEqual(Array(100).fill('😀'.repeat(200)));
});

test('a password reaches no answer and no log', async () => {
  const app = await startApp();
  const password = 'Hunter2Hunter2';
  expect(await app.refusal(op.CreateUserDocument, { input: someUser({ password, colour: 'red' }) })).toEqual([
    'BAD_USER_INPUT',
    'input.colour extra_forbidden',
  ]);
  const inputs = [
    someUser({ password, colour: 'red' }),
    someUser({ pasword: password }),
    someUser({ password: password.repeat(20) }),
    someUser({ password: [password] }),
    someUser({ password, username: 'hunter2' }),
    JSON.stringify({ password }),
  ];
  const answers = await Promise.all([
    ...inputs.map((input) => app.send(op.CreateUserDocument, { input })),
    ...inputs.map((input) => app.send(`mutation { createUser(input: ${literal(input)}) { id } }`)),
    app.send(`mutation { logIn(email: "a@b.co", password: ${password}) { token } }`),
    app.send(`mutation { logIn(email: "a@b.co", password "${password}") { token } }`),
    app.send(`mutation { logIn(email: "a@b.co", password: "${password}", x: 1) { nothing } }`),
    app.send(op.ImportUsersDocument, {
      csv: `email,name,age,password\na@b.co,A,30,${password.toLowerCase()}`,
    }),
    app.post(`{"query": "x", "password": "${password}" oops}`).then((response) => response.json()),
    app.fetch(`/graphql?query=${password}&variables={${password}`).then((response) => response.json()),
    app.as(password).send('{ me { id } }'),
  ]);
  for (const answer of answers) expect(answer.errors.length).toBeGreaterThan(0);
  await app.close();
  expect((JSON.stringify(answers) + app.log.join()).toLowerCase()).not.toContain('hunter2hunter2');
});

test("faults in the document keep GraphQL's own account", async () => {
  const app = await startApp();
  expect(await app.refusal('{ users {')).toEqual(['GRAPHQL_PARSE_FAILED']);
  expect(await app.refusal('{ users(first: "x") { nothing } }')).toEqual(['GRAPHQL_VALIDATION_FAILED']);
  expect(await app.refusal('{ ...F } fragment F on Query { ...F }')).toEqual(['GRAPHQL_VALIDATION_FAILED']);
  for (const query of ['query A { me { id } } query B { me { id } }', 'subscription { x }'])
    expect(await app.refusal(query)).toEqual(['OPERATION_RESOLUTION_FAILURE']);
});

test('an internal error is masked, with a request id that the log has too', async () => {
  const app = await startApp();
  await runSql(app.place, 'drop table api_keys');
  const response = await app.post('{"query":"{ apiKeys { id } }"}');
  const requestId = response.headers.get('x-request-id');
  expect(await response.json()).toEqual({
    data: null,
    errors: [
      {
        message: 'Internal server error.',
        locations: [{ line: 1, column: 3 }],
        path: ['apiKeys'],
        extensions: { code: 'INTERNAL_SERVER_ERROR', requestId },
      },
    ],
  });
  expect(app.log.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({
      level: 'error',
      requestId,
      err: expect.objectContaining({ message: expect.stringContaining('api_keys') }),
    }),
  );
});
