import fc from 'fast-check';
import { getNamedType, isObjectType, parse } from 'graphql';
import { expect, test } from 'vitest';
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
    .tuple(fc.oneof(fc.constant('__typename'), ...fields), fc.nat(5))
    .map(
      ([field, style]) =>
        [`... { ${field} }`, `... on ${type.name} { ${field} }`, `my_${/^\w+/.exec(field)}: ${field}`][
          style
        ] ?? field,
    );
  return fc.array(dressed, { minLength: 1, maxLength: 4 }).map((parts) => `{ ${parts.join(' ')} }`);
}

// A directive keeps a query from being planned, without changing its answer.
const documentOf = (set, directive = '') => `query ($size: Int = 2, $filter: ProductFilter, $role: String) {
  __typename ${directive}
  used: products(first: $size, filter: $filter) { totalCount } also: users(filter: { role: $role }) { totalCount }
  ... ${set} }`;

test('a planned query answers exactly as graphql-js does, key order and errors included', async () => {
  const app = await startApp({ demo: true });
  const variables = fc.record(
    {
      size: fc.constantFrom(1, 3, null, 0),
      filter: fc.constantFrom(null, { not: { or: [{ tags: 'camping' }] } }),
      role: fc.constantFrom(null, 'buyer'),
    },
    { requiredKeys: [] },
  );
  let planned = 0;
  await fc.assert(
    fc.asyncProperty(selectionsOf(schema.getQueryType(), 5), variables, async (set, values) => {
      const document = parse(documentOf(set));
      const [fast, reference] = await Promise.all(
        ['', '@include(if: true)'].map((directive) => app.send(documentOf(set, directive), values)),
      );
      expect(JSON.stringify(fast)).toBe(JSON.stringify(reference));
      if (!fast.errors && planQuery(schema, document, document.definitions[0])) planned++;
    }),
    { seed: 8, numRuns: 200 },
  );
  expect(planned).toBeGreaterThan(100);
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
