import fc from 'fast-check';
import { buildSchema, execute, parse } from 'graphql';
import { expect, test } from 'vitest';
import { ANONYMOUS } from '../../src/caller.js';
import { DEFAULT_SETTINGS } from '../../src/config/settings.js';
import { planQuery } from '../../src/graphql/execution/query-plan.js';
import { AnswerMeter } from '../../src/graphql/limits/answer-meter.js';
import { Pacer } from '../../src/graphql/limits/pacer.js';

// What a maintainer may add, though the served schema has none of it.
const schema = buildSchema(`
  interface Named { name: String }
  type Cat implements Named { name: String lives: Int! friends: [Cat] named: Named pet: Pet where: String }
  type Dog implements Named { name: String }
  union Pet = Cat | Dog
  type Query { cat: Cat }`);
schema.getType('Cat').getFields().where.resolve = (_cat, _args, _context, info) => info.path?.key;

const FORMS = {
  plain: (value) => value,
  promise: (value) => Promise.resolve(value),
  thenable: (value) => ({ then: (resolve) => resolve(value) }),
  missing: () => null,
  error: () => new Error('returned'),
  promisedError: () => Promise.resolve(new Error('returned')),
  method: (value) => () => value,
};
const form = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom('plain', 'promise', 'thenable') },
  fc.constantFrom(...Object.keys(FORMS)),
);

function catOf(forms, depth = 2) {
  const dressed = (index, value) => FORMS[forms[(index + depth) % forms.length]](value);
  const friends = depth > 0 ? [dressed(0, catOf(forms, depth - 1)), dressed(1, catOf(forms, depth - 1))] : [];
  const dog = { __typename: 'Dog', name: 'Rex' };
  return {
    name: dressed(2, 'Tom'),
    lives: dressed(3, 9),
    friends: dressed(4, friends),
    named: dog,
    pet: dog,
  };
}

const { set } = fc.letrec((tie) => ({
  set: fc.array(tie('selection'), { minLength: 1, maxLength: 3 }).map((parts) => `{ ${parts.join(' ')} }`),
  selection: fc.oneof(
    { maxDepth: 3 },
    {
      weight: 6,
      arbitrary: fc.constantFrom(
        'name',
        'lives',
        '__typename',
        '... on Named { ... on Dog { bark: name } }',
        '... on Pet { ... on Cat { lives } }',
      ),
    },
    { weight: 4, arbitrary: tie('set').map((inner) => `friends ${inner}`) },
    fc.constantFrom('where', 'named { __typename name }', 'pet { ... on Dog { name } }'),
  ),
}));

test('whatever resolvers give, a plan answers as graphql-js does or leaves the query to it', async () => {
  const counts = { answered: 0, left: 0 };
  await fc.assert(
    fc.asyncProperty(set, fc.array(form, { minLength: 1, maxLength: 7 }), async (selections, forms) => {
      const document = parse(`{ cat ${selections} }`.padEnd(2000));
      const rootValue = { cat: catOf(forms) };
      const meter = new AnswerMeter(DEFAULT_SETTINGS, ANONYMOUS);
      const run = { context: { meter, pacer: new Pacer(meter) }, variables: {}, failures: [] };
      const plan = planQuery(schema, document, document.definitions[0]);
      const data = await plan?.(rootValue, run);
      if (!plan || run.failures.length > 0) return void counts.left++;
      counts.answered++;
      expect(JSON.stringify({ data })).toBe(JSON.stringify(await execute({ schema, document, rootValue })));
    }),
    { seed: 17, numRuns: 500 },
  );
  expect(Math.min(counts.answered, counts.left)).toBeGreaterThan(100);
});
