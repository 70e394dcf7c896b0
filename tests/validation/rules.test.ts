import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { getNamedType, isInputObjectType, isListType, getNullableType } from 'graphql';
import { expect, test } from 'vitest';
import { schemaFor } from '../../src/schema.js';
import { startApp } from '../support/app.js';
import { ADDRESS, briefly, someUser, UNKNOWN_ID } from '../support/client.js';
import * as op from '../support/generated/operations.js';
import { literal } from '../support/literal.js';

const inputTypes = Object.values(schemaFor().getTypeMap()).filter(isInputObjectType);
const compile = (jsonSchema) =>
  new Ajv2020({ allErrors: true, formats: { 'date-time': true } }).compile(jsonSchema);

const usually = (good, ...bad) =>
  fc.oneof({ weight: 5, arbitrary: good }, { weight: 1, arbitrary: fc.oneof(...bad) });
const of = (...values) => fc.constantFrom(...values);
const lengths = (...counts) => of(...counts.flatMap((count) => ['x'.repeat(count), '😀'.repeat(count)]));
const WRONG = of(null, true, 7, 1.5, {}, { a: 1 }, []);

/** Inputs that break only rules that JSON Schema can state, unless `wild` adds others. */
function inputsOf(wild) {
  const field = (good, ...bad) => usually(good, WRONG, ...bad, ...wild);
  const object = (required, rest) =>
    usually(
      fc.record({ ...required, ...rest }, { requiredKeys: Object.keys(required) }),
      fc.record({ ...required, ...rest, stray: of(1) }, { requiredKeys: [] }),
    );
  const list = (item, tooMany) =>
    usually(
      fc.array(item, { maxLength: 3 }),
      of(null),
      item.map((one) => Array(tooMany).fill(one)),
      ...wild,
    );
  const name = field(lengths(1, 100), lengths(0, 101), of(' '));
  const stockCount = field(fc.nat(50), of(-1, 2 ** 31));
  const address = object(
    Object.fromEntries(Object.entries(ADDRESS).map(([key, text]) => [key, field(of(text), lengths(0, 201))])),
    { state: field(lengths(0, 100), lengths(101)) },
  );
  return {
    User: object(
      {
        email: field(
          of('a@example.com', 'δ@παράδειγμα.δοκιμή'),
          fc.stringMatching(/^[a."@-]{0,4}@[a.-]{0,5}$/),
        ),
        name,
        age: field(fc.integer({ min: 18, max: 65 }), fc.integer(), of('30')),
      },
      {
        role: field(lengths(0, 50), lengths(51)),
        username: field(of('abc'), of('ab', 'a-b')),
        password: field(of('Secret 123'), of('Short1', 'lower 1234', 'No digits!')),
        isActive: field(fc.boolean()),
        addresses: list(address, 11),
      },
    ),
    Product: object(
      { name, price: field(of(0.01, 4.35, '12.50', 1e6), of(0, -1, 1e6 + 1, 'cheap')) },
      {
        sku: field(of('A-1'), of('', 'a\u0007b')),
        tags: list(name, 51),
        stockCount,
        images: list(
          object({ url: field(of('https://example.com/a'), of('ftp://example.com', 'a@b.de')) }, {}),
          51,
        ),
        variants: list(object({ name }, { stockCount }), 3),
        metadata: field(of({ a: [1] }), of('text')),
      },
    ),
  };
}

test.each(['User', 'Product'])(
  'literal and variable forms of a %s give the same detail, and never an internal error',
  async (kind) => {
    const app = await startApp();
    const wild = [
      fc.string({ unit: 'binary' }),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
      of('\0', '19.999', '-5', 1e300, [[1]], [null]),
    ];
    const outcomes = new Set();
    const outcomeOf = async (query, variables) => {
      const { data, errors } = await app.send(query, variables);
      if (data?.made) await app.get(`mutation { delete${kind}(id: "${data.made.id}") { id } }`);
      outcomes.add(errors?.[0].extensions.code ?? 'stored');
      return errors?.map(({ message, extensions }) => ({ message, extensions }));
    };
    await fc.assert(
      fc.asyncProperty(inputsOf(wild)[kind], async (input) => {
        const asVariable = await outcomeOf(
          `mutation ($v: Create${kind}Input!) { made: create${kind}(input: $v) { id } }`,
          { v: input },
        );
        expect(await outcomeOf(`mutation { made: create${kind}(input: ${literal(input)}) { id } }`)).toEqual(
          asVariable,
        );
      }),
      { seed: 4, numRuns: 300 },
    );
    expect([...outcomes].sort()).toEqual(['BAD_USER_INPUT', 'stored']);
  },
);

test.each(['CreateUserInput', 'UpdateUserInput', 'CreateProductInput', 'UpdateProductInput'])(
  'Ajv with the schema of %s finds faults at the same places as the server',
  async (name) => {
    const app = await startApp();
    const validate = compile(await app.get(op.InputSchemaDocument, { name }));
    const verdicts = new Set();
    await fc.assert(
      fc.asyncProperty(inputsOf([])[name.includes('User') ? 'User' : 'Product'], async (value) => {
        const problems = await app.get(op.ValidateInputDocument, { name, value });
        verdicts.add(validate(value));
        const places = (validate.errors ?? []).map(({ instancePath, params }) =>
          [instancePath, params.missingProperty ?? params.additionalProperty]
            .filter(Boolean)
            .join('/')
            .replace(/^\/?/, 'value/'),
        );
        // Past the server's first 100 problems, only the verdict can be compared.
        if (problems.length === 100) expect(places.length).toBeGreaterThanOrEqual(100);
        else expect(new Set(problems.map(({ loc }) => loc.join('/')))).toEqual(new Set(places));
      }),
      { seed: 5, numRuns: 300 },
    );
    expect(verdicts).toEqual(new Set([true, false]));
  },
);

test('every input type has a JSON Schema that compiles, and whose examples pass the rules', async () => {
  const app = await startApp();
  for (const { name } of inputTypes) {
    const jsonSchema = await app.anonymous.get(op.InputSchemaDocument, { name });
    expect(compile(jsonSchema)(7)).toBe(false);
    const value = Object.fromEntries(
      Object.entries(jsonSchema.properties).map(([field, { examples }]) => [field, examples?.[0]]),
    );
    const problems = await app.anonymous.get(op.ValidateInputDocument, { name, value });
    expect(problems.filter(({ type }) => type !== 'missing')).toEqual([]);
  }
  expect(await app.refusal(op.InputSchemaDocument, { name: 'User' })).toEqual([
    'BAD_USER_INPUT',
    'name enum',
  ]);
});

test('no nested input is left unchecked', async () => {
  const app = await startApp();
  const nestings = inputTypes.flatMap((type) =>
    Object.values(type.getFields())
      .filter((field) => isInputObjectType(getNamedType(field.type)))
      .map((field) => [type.name, field]),
  );
  expect(nestings.length).toBeGreaterThan(10);
  for (const [name, field] of nestings) {
    const isList = isListType(getNullableType(field.type));
    const value = { [field.name]: isList ? [{ stray: 1 }] : { stray: 1 } };
    expect(briefly(await app.get(op.ValidateInputDocument, { name, value }))).toContain(
      `value.${field.name}${isList ? '.0' : ''}.stray extra_forbidden`,
    );
  }
});

test('validateInput looks at the rules alone', async () => {
  const app = await startApp();
  const { email } = await app.addUser();
  expect(
    await app.anonymous.get(op.ValidateInputDocument, {
      name: 'CreateUserInput',
      value: someUser({ email }),
    }),
  ).toEqual([]);
  expect(
    await app.anonymous.get(op.ValidateInputDocument, {
      name: 'OrderItemInput',
      value: { productId: UNKNOWN_ID, quantity: 0 },
    }),
  ).toEqual([{ loc: ['value', 'quantity'], type: 'greater_than_equal' }]);
  expect(await app.count('users')).toBe(1);
});
