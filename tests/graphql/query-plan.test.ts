import { ApolloServer } from '@apollo/server';
import fc from 'fast-check';
import { getNamedType, isObjectType, parse } from 'graphql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { planQuery } from '../../src/graphql/execution/query-plan.js';
import { schema } from '../../src/schema.js';
import { startApp } from '../support/app.js';

const ROOTS = ['users', 'products', 'orders', 'me', 'cart', 'apiKeys'];
const ARGUMENTS = {
  products: '(first: $size, filter: $filter)',
  users: '(last: 2, filter: { role: $role })',
  orders: '(first: $size)',
  reviews: '(last: 1)',
};

function selectionsOf(type, depth) {
  const names = type === schema.getQueryType() ? ROOTS : Object.keys(type.getFields());
  const fields = names.flatMap((name) => {
    const inner = getNamedType(type.getFields()[name].type);
    if (!isObjectType(inner)) return fc.constant(name);
    return depth === 0
      ? []
      : fc
          .constant(null)
          .chain(() => selectionsOf(inner, depth - 1).map((set) => `${name}${ARGUMENTS[name] ?? ''} ${set}`));
  });
  const dressed = fc
    .tuple(fc.oneof(fc.constant('__typename'), ...fields), fc.nat(9))
    .map(
      ([field, style]) =>
        [
          `... { ${field} }`,
          `... on ${type.name} { ${field} }`,
          `my_${/^\w+/.exec(field)}: ${field}`,
          `... @include(if: $shown) { ${field} }`,
          `... @skip(if: $hidden) { ${field} }`,
          type.getInterfaces().length > 0
            ? `... on Node { ... on ${type.name} { ${field} } ... on Review { other: id } }`
            : field,
        ][style] ?? field,
    );
  return fc.array(dressed, { minLength: 1, maxLength: 4 }).map((parts) => `{ ${parts.join(' ')} }`);
}

// Introspection keeps a query from being planned.
const UNPLANNED = '__type(name: "None") { name }';
const documentOf = (
  set,
  extra = '',
) => `query ($size: Int = 2, $filter: ProductFilter, $role: String, $shown: Boolean = true, $hidden: Boolean = false) {
  __typename @include(if: $shown) @skip(if: $hidden)
  used: products(first: $size, filter: $filter) { totalCount } also: users(filter: { role: $role }) { totalCount }
  ... ${set} ${extra} }`;

test('a planned query answers exactly as graphql-js does, key order and errors included', async () => {
  const app = await startApp({ demo: true });
  const variables = fc.record(
    {
      size: fc.constantFrom(1, 3, null, 0),
      filter: fc.constantFrom(null, { not: { or: [{ tags: 'camping' }] } }),
      role: fc.constantFrom(null, 'buyer'),
      shown: fc.boolean(),
      hidden: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  let planned = 0;
  await fc.assert(
    fc.asyncProperty(selectionsOf(schema.getQueryType(), 5), variables, async (set, values) => {
      const document = parse(documentOf(set));
      const [fast, reference] = await Promise.all(
        ['', UNPLANNED].map((extra) => app.send(documentOf(set, extra), values)),
      );
      delete reference.data?.__type;
      // A document that has been found valid takes a shorter way.
      for (const answer of [fast, await app.send(documentOf(set), values)])
        expect(JSON.stringify(answer)).toBe(JSON.stringify(reference));
      if (
        !fast.errors &&
        planQuery(schema, document, document.definitions[0], { shown: true, hidden: false, ...values })
      )
        planned++;
    }),
    { seed: 8, numRuns: 200 },
  );
  expect(planned).toBeGreaterThan(100);
});

test('one document is planned anew for each value of its conditions', async () => {
  const app = await startApp();
  const names = ['a', 'b', 'c'];
  const query = `query (${names.map((name) => `$${name}: Boolean = true`)}) { ${names.map((name) => `${name}: __typename @include(if: $${name})`)} }`;
  for (let bits = 0; bits < 16; bits++) {
    const values = Object.fromEntries(names.map((name, index) => [name, Boolean(bits & (1 << index))]));
    expect(Object.keys((await app.send(query, values)).data)).toEqual(names.filter((name) => values[name]));
  }
  expect((await app.send(query, { a: null })).errors).toHaveLength(1);
});

test('aliases that are special to JavaScript are plain keys', async () => {
  const app = await startApp();
  const query = (aliases) =>
    JSON.stringify({ query: `{ ${aliases.map((alias) => `${alias}: products { totalCount }`).join(' ')} }` });
  for (const aliases of [['__proto__'], ['constructor', 'then', 'toJSON']]) {
    expect(await (await app.post(query(aliases))).text()).toBe(
      `{"data":{${aliases.map((alias) => `"${alias}":{"totalCount":0}`)}}}`,
    );
  }
});

test('Apollo sees a valid query once, whatever its conditions, and an invalid one every time', async () => {
  const app = await startApp();
  await app.addProduct({ name: 'Pan' });
  const apollo = vi.spyOn(ApolloServer.prototype, 'executeOperation');
  onTestFinished(() => apollo.mockRestore());
  const valid = 'query ($more: Boolean!) { products { nodes { name price @include(if: $more) } } }';
  for (const more of [true, false, true])
    expect(await app.get(valid, { more })).toEqual({ nodes: [{ name: 'Pan', ...(more && { price: 10 }) }] });
  expect(apollo).toHaveBeenCalledTimes(1);

  const invalid = 'query ($unused: Int) { products { totalCount } }';
  for (let count = 0; count < 2; count++)
    expect(await app.refusal(invalid)).toEqual(['GRAPHQL_VALIDATION_FAILED']);
});
