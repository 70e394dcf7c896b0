import { describe, expect, test } from 'vitest';
import { startApp } from '../support/app.js';
import { PASSWORD, someProduct, someUser, UNKNOWN_ID } from '../support/client.js';
import { literal } from '../support/literal.js';

const refusalOf = (client, field, args, selection = 'id') =>
  client.refusal(`mutation { ${field}(${literal(args).slice(1, -1)}) { ${selection} } }`);

describe.each([
  ['User', someUser, 'email', 'username', ['a@example.com', 'b@example.com']],
  ['Product', someProduct, 'slug', 'sku', ['a', 'b']],
])('a taken value of a %s comes with the broken rules', (kind, some, key, otherKey, [a, b]) => {
  async function start() {
    const app = await startApp();
    const first = await app[`add${kind}`]({ [key]: a, [otherKey]: 'Taken' });
    const second = await app[`add${kind}`]({ [key]: b });
    return { app, ids: [first.id, second.id] };
  }
  const taken = { [key]: a.toUpperCase(), [otherKey]: ' tAKEN ' };

  test.each([
    ['', 'string_too_short'],
    [7, 'string_type'],
  ])('on creation, beside a name of %j', async (name, type) => {
    const { app } = await start();
    const [code, ...problems] = await refusalOf(app, `create${kind}`, { input: some({ ...taken, name }) });
    expect([code, problems[0], problems.slice(1).sort()]).toEqual([
      'BAD_USER_INPUT',
      `input.name ${type}`,
      [`input.${key} unique`, `input.${otherKey} unique`].sort(),
    ]);
    const inputs = [some({ name, [otherKey]: 'new' }), some({ [key]: b }), some({ [otherKey]: 'NEW' })];
    expect(await refusalOf(app, `create${kind}s`, { inputs })).toEqual([
      'BAD_USER_INPUT',
      `inputs.0.name ${type}`,
      `inputs.1.${key} unique`,
      `inputs.0.${otherKey} unique`,
      `inputs.2.${otherKey} unique`,
    ]);
    expect(await refusalOf(app, `create${kind}`, { input: some({ [key]: a }) })).toEqual([
      'CONFLICT',
      `input.${key} unique`,
    ]);
  });

  test("on an update, unless it is the record's own or is given up", async () => {
    const { app, ids } = await start();
    const update = (id, input) => refusalOf(app, `update${kind}`, { id, input: { ...input, name: '' } });
    const short = ['BAD_USER_INPUT', 'input.name string_too_short'];
    expect(await update(ids[1], { [key]: a })).toEqual([...short, `input.${key} unique`]);
    expect(await update(ids[0].toUpperCase(), taken)).toEqual(short);
    expect(await update(UNKNOWN_ID, { [key]: 'new@example.com' })).toEqual(short);
    expect(await update('7', taken)).toEqual(['BAD_USER_INPUT', 'id uuid_parsing', short[1]]);

    const many = (...inputs) =>
      refusalOf(app, `update${kind}s`, {
        changes: inputs.map((input, index) => ({ id: ids[index], input })),
      });
    const first = ['BAD_USER_INPUT', 'changes.0.input.name string_too_short'];
    expect(await many({ name: '' }, { [key]: a })).toEqual([...first, `changes.1.input.${key} unique`]);
    expect(await many({ name: '', [key]: b, [otherKey]: null }, taken)).toEqual(first);
  });
});

test('customers are told of a taken address only where they would be anyway', async () => {
  const [open, closed] = [await startApp({ signUp: true }), await startApp()];
  const email = 'a@example.com';
  const input = someUser({ email, name: '', password: PASSWORD });
  const short = ['BAD_USER_INPUT', 'input.name string_too_short'];
  for (const app of [open, closed]) await app.addUser({ email });

  expect(await refusalOf(open.anonymous, 'signUp', { input }, 'token')).toEqual([
    ...short,
    'input.email unique',
  ]);
  expect(await refusalOf(closed.anonymous, 'signUp', { input }, 'token')).toEqual(short);
  for (const name of ['', 7])
    expect(await refusalOf(closed.anonymous, 'createUser', { input: { ...input, name } })).toEqual([
      'UNAUTHENTICATED',
    ]);

  const customer = await closed.addCustomer();
  expect(await refusalOf(customer, 'updateMe', { input: { email, name: '' } })).toEqual([
    ...short,
    'input.email unique',
  ]);
  expect(await refusalOf(customer, 'updateMe', { input: { email: customer.user.email, name: '' } })).toEqual(
    short,
  );
});
