import 'reflect-metadata';
import * as cv from 'class-validator';
import { Args, ArgsType, Int, Query, registerEnumType, Resolver } from 'type-graphql';
import { expect, test } from 'vitest';
import { FEATURE_RESOLVERS } from '../../src/features/resolvers.js';
import { CreateUserInput, UpdateUserInput } from '../../src/features/users/user.input.js';
import { Allow } from '../../src/graphql/guards.js';
import { Json } from '../../src/validation/scalars.js';
import { Secret } from '../../src/validation/traits.js';
import { briefly } from '../support/client.js';
import * as op from '../support/generated/operations.js';
import { Custom, declare, inputOf } from './declare.js';

// What a maintainer might add to the server, added before its schema is built.

enum Side {
  LEFT = 'RIGHT',
  RIGHT = 'LEFT',
  BOTH = 2,
}
registerEnumType(Side, { name: 'Side' });

class IsKnownCode {
  async validate(code) {
    if (code === 'down') throw new Error('The register is down');
    return code === 'good';
  }

  defaultMessage = () => '$value is no known $property';
}
cv.ValidatorConstraint({ async: true })(IsKnownCode);

const optional = { nullable: true };
const TrialInput = inputOf(
  {
    side: [Side, optional],
    isFirm: [Boolean, { ...optional, name: 'firm' }],
    vatId: [String, { ...optional, name: 'vat' }, cv.ValidateIf((o) => o.isFirm), cv.Length(2, 4)],
    from: [Int, optional, cv.Min(1, { message: '$property starts at $constraint1, not $value' })],
    to: [
      Int,
      optional,
      Custom((to, { object }) => to > object.from, {
        message: ({ object }) => `Must be above ${object.from}`,
      }),
    ],
    codes: [[String], optional, cv.Validate(IsKnownCode, { each: true })],
    pin: [String, optional, Secret(), cv.MinLength(9, { message: 'Too short: $value' })],
  },
  'TrialInput',
);

const TrialArgs = declare(class {}, {
  trial: [TrialInput, { name: 'input' }],
  count: [Int, optional, cv.IsDefined()],
});
ArgsType()(TrialArgs);

class TrialResolver {
  trial(args) {
    return args;
  }
}
Args(() => TrialArgs)(TrialResolver.prototype, 'trial', 0);
for (const decorate of [Allow('anyone'), Query(() => Json)]) decorate(TrialResolver.prototype, 'trial', {});
Resolver()(TrialResolver);
FEATURE_RESOLVERS.push(TrialResolver);

for (const { prototype } of [CreateUserInput, UpdateUserInput]) {
  cv.ValidateIf((user) => user.role === 'trade')(prototype, 'phone');
  Custom(async (bio, { object }) => !bio.includes(object.name))(prototype, 'bio');
}

const { startApp } = await import('../support/app.js');
const TRIAL = 'query ($input: TrialInput!) { trial(input: $input, count: 1) }';

test('enums and renamed fields reach the resolver as its class declares them', async () => {
  const app = await startApp();
  expect(await app.get('{ trial(input: { side: LEFT, firm: true, vat: " DE " }, count: 1) }')).toEqual({
    trial: { side: 'RIGHT', isFirm: true, vatId: 'DE' },
    count: 1,
  });
  expect((await app.get(TRIAL, { input: { side: 'BOTH' } })).trial).toEqual({ side: 2 });
  expect(await app.refusal(TRIAL, { input: { side: 2, isFirm: true } })).toEqual([
    'BAD_USER_INPUT',
    'input.side enum',
    'input.isFirm extra_forbidden',
  ]);
  expect(await app.get(op.ValidateInputDocument, { name: 'TrialInput', value: { side: 'BOTH' } })).toEqual(
    [],
  );
  const { properties } = await app.get(op.InputSchemaDocument, { name: 'TrialInput' });
  expect(properties.side.anyOf[0]).toEqual({ enum: ['LEFT', 'RIGHT', 'BOTH'] });
  expect(properties.vat).toEqual({
    description: 'Rules: 2 to 4 characters, in some cases.',
    type: ['string', 'null'],
  });
});

test('conditions, messages, and custom and asynchronous validators answer together', async () => {
  const app = await startApp();
  const input = { firm: true, from: 5, to: 4, codes: ['good', 'bad'], pin: 'hunter2' };
  const { errors } = await app.send('query ($input: TrialInput!) { trial(input: $input) }', { input });
  expect(
    errors[0].extensions.detail.map(({ loc, type, msg, input }) => [loc.join('.'), type, msg, input]),
  ).toEqual([
    ['input.pin', 'string_too_short', 'Too short: the value', undefined],
    ['input.vat', 'missing', 'Field required', undefined],
    ['input.to', 'value_error', 'Must be above 5', 4],
    ['count', 'missing', 'Field required', undefined],
    ['input.codes.1', 'value_error', 'bad is no known codes', 'bad'],
  ]);
  expect(await app.get(TRIAL, { input: { firm: false, vat: 'x', codes: ['good'] } })).toBeTruthy();
});

test('a rule keeps quiet about a field whose neighbour is already wrong', async () => {
  const app = await startApp();
  const { errors } = await app.send(TRIAL, { input: { from: 0, to: -1 } });
  expect(errors[0].extensions.detail).toEqual([
    {
      loc: ['input', 'from'],
      type: 'greater_than_equal',
      msg: 'from starts at 1, not 0',
      input: 0,
      ctx: { ge: 1 },
    },
  ]);
});

test('a validator that rejects fails its request alone', async () => {
  const app = await startApp();
  expect(await app.refusal(TRIAL, { input: { codes: ['down', 'down'] } })).toEqual(['INTERNAL_SERVER_ERROR']);
  expect(app.log.join()).toContain('The register is down');
  expect(await app.get(TRIAL, { input: {} })).toBeTruthy();
});

test('an update is judged as the record would be afterwards, but only for what it changes', async () => {
  const app = await startApp();
  const update =
    'mutation ($id: ID!, $input: UpdateUserInput!) { updateUser(id: $id, input: $input) { version } }';
  const { id } = await app.addUser({ name: 'Ada', bio: 'Knows Bo' });
  const outcome = async (input) =>
    briefly((await app.send(update, { id, input })).errors?.[0].extensions.detail ?? []);
  expect(await outcome({ role: 'trade' })).toEqual(['input.phone missing']);
  expect(await outcome({ name: 'Bo' })).toEqual(['input.bio value_error']);
  expect(await outcome({ bio: 'Is Ada', age: 1 })).toEqual([
    'input.age greater_than_equal',
    'input.bio value_error',
  ]);
  expect(await outcome({ phone: '1' })).toEqual([]);
  expect(await outcome({ role: 'trade' })).toEqual([]);
  expect(await outcome({ phone: null })).toEqual(['input.phone missing']);
});
