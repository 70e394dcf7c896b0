import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { expect, test } from 'vitest';
import { startApp } from '../support/app.js';
import { ADDRESS, someProduct, someUser } from '../support/client.js';
import * as op from '../support/generated/operations.js';
import { several } from '../support/several.js';

const namesIn = ({ nodes }) => nodes.map(({ name }) => name);
const addNamed = (app, names) =>
  app.get(op.CreateProductsDocument, { inputs: names.map((name) => someProduct({ name })) });

test('search ignores case and accents, and takes every character as plain', async () => {
  const app = await startApp();
  await addNamed(app, [
    'Привет',
    'Crème',
    'Slab',
    'a____b',
    '100%',
    '5" nail',
    'a or b',
    'back\\slash',
    'Łódź',
    'Straße',
    '抹茶 ΟΔΟΣ',
  ]);
  const expected = {
    привет: ['Привет'],
    creme: ['Crème'],
    CRÈME: ['Crème'],
    ab: ['Slab'],
    ____: ['a____b'],
    '%': ['100%'],
    '"': ['5" nail'],
    'nail 5"': ['5" nail'],
    'a OR b': ['a or b'],
    'k\\s': ['back\\slash'],
    lodz: ['Łódź'],
    STRASSE: ['Straße'],
    '茶 οδοσ': ['抹茶 ΟΔΟΣ'],
    'cre* NEAR(': [],
    "'; drop table products; --": [],
  };
  for (const [search, names] of Object.entries(expected)) {
    expect([search, namesIn(await app.get(op.ListProductsDocument, { filter: { search } }))]).toEqual([
      search,
      names,
    ]);
  }
});

test('a search that matches more rows than the index is asked for still finds them all', async () => {
  const app = await startApp();
  await app.upload(
    'users',
    `email,name,age\n${Array.from({ length: 5200 }, (_, index) => `u${index}@example.com,Common,30`).join('\n')}`,
  );
  expect((await app.get(op.ListUsersDocument, { filter: { search: 'common' } })).totalCount).toBe(5200);
  expect((await app.get(op.ListUsersDocument, { filter: { search: 'common u5199@' } })).totalCount).toBe(1);
});

test.each([
  ['PRICE', 'ASC', 'after'],
  ['PRICE', 'DESC', 'before'],
  ['CATEGORY', 'ASC', 'before'],
  ['CATEGORY', 'DESC', 'after'],
])(
  'paging by %s %s with %s gives each earlier row once while rows are added',
  async (field, direction, side) => {
    const app = await startApp();
    const inputs = Array.from({ length: 20 }, (_, index) =>
      someProduct({ price: 1 + (index % 2), category: index % 3 ? null : 'Some' }),
    );
    const earlier = (await app.get(op.CreateProductsDocument, { inputs })).map(({ id }) => id);
    const [size, more, edge] =
      side === 'after' ? ['first', 'hasNextPage', 'endCursor'] : ['last', 'hasPreviousPage', 'startCursor'];
    const seen = [];
    let pageInfo = { [more]: true };
    while (pageInfo[more]) {
      const page = await app.get(op.ListProductsDocument, {
        sort: [{ field, direction }],
        [size]: 3,
        [side]: pageInfo[edge],
      });
      seen.push(...page.nodes.map(({ id }) => id));
      pageInfo = page.pageInfo;
      await app.addProduct(inputs[seen.length % 20]);
    }
    expect(seen.filter((id) => earlier.includes(id)).sort()).toEqual(earlier);
  },
);

test('pages have ten rows by default, and skip numbers them', async () => {
  const app = await startApp();
  const names = [...'abcdefghijkl'];
  await addNamed(app, names);
  expect(namesIn(await app.get(op.ListProductsDocument))).toEqual(names.slice(0, 10));
  expect(await app.get(op.ListProductsDocument, { first: 5, skip: 10 })).toMatchObject({
    totalCount: 12,
    nodes: [{ name: 'k' }, { name: 'l' }],
    pageInfo: { hasNextPage: false, hasPreviousPage: true },
  });
  const { edges } = await app.get('{ products { edges { cursor } } }');
  expect(
    namesIn(await app.get(op.ListProductsDocument, { after: edges[1].cursor, before: edges[4].cursor })),
  ).toEqual(['c', 'd']);
  expect(namesIn(await app.get(op.ListProductsDocument, { before: edges[2].cursor }))).toEqual(['a', 'b']);
});

test('bad paging and filter arguments are all located', async () => {
  const app = await startApp({ demo: true });
  const refusal = (variables) => app.refusal(op.ListProductsDocument, variables);
  const { endCursor } = (await app.get(op.ListProductsDocument)).pageInfo;
  const userCursor = (await app.get(op.ListUsersDocument)).pageInfo.endCursor;
  const forged = Buffer.from('["products+id","\\u0000"]').toString('base64url');
  const nest = (depth) => (depth === 0 ? {} : { not: nest(depth - 1) });

  expect(
    await refusal({
      first: 101,
      skip: -1,
      filter: { or: [{ minPrice: 'x' }], createdAfter: 'soon' },
      sort: [{ field: 'COST_PRICE' }],
    }),
  ).toEqual([
    'BAD_USER_INPUT',
    'first less_than_equal',
    'skip greater_than_equal',
    'filter.createdAfter datetime_parsing',
    'filter.or.0.minPrice decimal_parsing',
    'sort.0.field enum',
  ]);
  expect(await refusal({ first: 1, last: 1 })).toEqual(['BAD_USER_INPUT', 'last value_error']);
  expect(await refusal({ after: endCursor, sort: [{ field: 'NAME' }] })).toEqual([
    'BAD_USER_INPUT',
    'after value_error',
  ]);
  for (const before of ['nonsense', userCursor, forged])
    expect(await refusal({ before })).toEqual(['BAD_USER_INPUT', 'before value_error']);
  expect(await refusal({ filter: nest(6) })).toEqual(['BAD_USER_INPUT', 'filter value_error']);
  expect(await refusal({ filter: { or: Array(200).fill({}) } })).toEqual([
    'BAD_USER_INPUT',
    'filter value_error',
  ]);
  expect((await app.get(op.ListProductsDocument, { filter: nest(5) })).totalCount).toBe(0);
  expect((await app.get(op.ListProductsDocument, { filter: { or: Array(199).fill({}) } })).totalCount).toBe(
    18,
  );
});

test('date bounds include their own moment', async () => {
  const app = await startApp();
  await app.addUser();
  const [{ createdAt }] = await app.all('users', 'createdAt');
  const shifted = (ms) => new Date(Date.parse(createdAt) + ms).toISOString();
  const count = async (filter) => (await app.get(op.ListUsersDocument, { filter })).totalCount;
  expect(await count({ createdAfter: createdAt, createdBefore: createdAt })).toBe(1);
  expect([await count({ createdAfter: shifted(1) }), await count({ createdBefore: shifted(-1) })]).toEqual([
    0, 0,
  ]);
  expect(await count({ createdAfter: '0001-01-01T00:00:00Z', createdBefore: '9999-12-31T00:00:00Z' })).toBe(
    1,
  );
});

test('facets cover every page of the filter', async () => {
  const app = await startApp();
  const inputs = [
    { price: 1, category: 'Tea', tags: ['Green', 'loose'] },
    { price: 2.5, category: 'tea', tags: ['green', 'GREEN'] },
    { price: 7, category: 'Cups' },
    { price: 8 },
    { price: 99, category: 'Urns', tags: ['big'] },
  ];
  await app.get(op.CreateProductsDocument, { inputs: inputs.map(someProduct) });
  const facets = async (filter) =>
    (
      await app.get(
        `{ products(first: 1, filter: ${filter}) { facets { categories { value count } tags { value count } priceRange { min max } } } }`,
      )
    ).facets;
  expect(await facets('{ maxPrice: 8 }')).toEqual({
    categories: [
      { value: 'Tea', count: 2 },
      { value: 'Cups', count: 1 },
    ],
    tags: [
      { value: 'GREEN', count: 2 },
      { value: 'loose', count: 1 },
    ],
    priceRange: { min: 1, max: 8 },
  });
  expect(await facets('{ ids: [] }')).toEqual({ categories: [], tags: [], priceRange: null });
});

test('5 users and 100 users take the same statements, with their orders, items, products and reviews', async () => {
  const app = await startApp();
  const products = await app.get(op.CreateProductsDocument, {
    inputs: Array(30).fill(someProduct({ stockCount: 1000 })),
  });
  const users = await app.get(op.CreateUsersDocument, {
    inputs: several(100, someUser),
  });
  for (const [index, { id }] of [...users, ...users].entries()) {
    const items = [index, index + 1].map((place) => ({ productId: products[place % 30].id, quantity: 1 }));
    await app.get(op.CreateOrderDocument, { input: { userId: id, items, shippingAddress: ADDRESS } });
  }

  async function statementsFor(first) {
    const statements = [];
    const record = (sql) => statements.push(sql);
    subscribe('stockroom:sql', record);
    const { nodes } =
      await app.get(`{ users(first: ${first}) { totalCount nodes { orders(first: 2) { totalCount nodes {
      user { name } items { product { name reviewCount averageRating reviews(first: 1) { totalCount nodes { text } } } } } } } } }`);
    unsubscribe('stockroom:sql', record);
    expect(nodes.flatMap(({ orders }) => orders.nodes.flatMap(({ items }) => items))).toHaveLength(first * 4);
    return statements.length;
  }
  expect([await statementsFor(5), await statementsFor(100)]).toEqual([10, 10]);
});
