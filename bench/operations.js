import { CATEGORIES, idOf, productAt, sampleOf } from './data.js';
import { call } from './load.js';

const FIELDS = 'id name sku price category stockCount isAvailable';

export const QUERIES = {
  product: `query ($id: ID!) { product(id: $id) { ${FIELDS} } }`,
  page: `query ($category: String, $minPrice: Money) {
    products(filter: { category: $category, minPrice: $minPrice }, sort: [{ field: PRICE }], first: 50) { nodes { ${FIELDS} } } }`,
  createUser: 'mutation ($input: CreateUserInput!) { createUser(input: $input) { id email } }',
};

/** The plain peer takes the variables at a route named after the operation. */
export const requestFor = (server, name, variables) =>
  server.isPlain ? [`/${name}`, variables] : ['/graphql', { query: QUERIES[name], variables }];

export const callOf = (server, name, { variables, expected }) =>
  call(server, ...requestFor(server, name, variables), expected);

export const CASES = {
  product: (rows) =>
    sampleOf(rows, 20_000).map((index) => ({
      variables: { id: idOf(index) },
      expected: productAt(index).name,
    })),
  page: () =>
    sampleOf(CATEGORIES.length * 300, 5000).map((pick) => {
      const category = CATEGORIES[pick % CATEGORIES.length];
      return { variables: { category, minPrice: Math.floor(pick / CATEGORIES.length) }, expected: category };
    }),
};

export const callsOf = (server, name, rows) => CASES[name](rows).map((each) => callOf(server, name, each));
