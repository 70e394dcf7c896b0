import { CATEGORIES, idOf, productAt, sampleOf, userAt } from './data.js';
import { call, cycling } from './load.js';

const FIELDS = 'id name sku price category stockCount isAvailable';

const CONDITION = ', $more: Boolean! = true';
const INCLUDED =
  'id name sku price @include(if: $more) ... @include(if: $more) { category stockCount isAvailable }';
const FULL = `${FIELDS} images { url } variants { id name sku price stockCount }`;
const ADDRESS = '{ street: "1 Way", city: "Leeds", postalCode: "LS1", country: "GB" }';

const product = (fields, more = '') => `query ($id: ID!${more}) { product(id: $id) { ${fields} } }`;
const page = (fields, more = '') => `query ($category: String, $minPrice: Money${more}) {
  products(filter: { category: $category, minPrice: $minPrice }, sort: [{ field: PRICE }], first: 50) { nodes { ${fields} } } }`;

export const QUERIES = {
  product: product(FIELDS),
  'product included': product(INCLUDED, CONDITION),
  'product full': product(FULL),
  page: page(FIELDS),
  'page included': page(INCLUDED, CONDITION),
  'page full': page(FULL),
  createOrder: `mutation ($userId: ID, $id: ID!) {
    createOrder(input: { userId: $userId, items: { productId: $id, quantity: 1 }, shippingAddress: ${ADDRESS} }) { total } }`,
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

export const callsOf = (server, name, rows) =>
  CASES[name.split(' ')[0]](rows).map((each) => callOf(server, name, each));

/** Gives a function that makes a request for one more user than the store had. */
export function newUsers(server, rows) {
  let index = rows;
  return () => {
    const input = userAt(index++);
    return callOf(server, 'createUser', { variables: { input }, expected: input.email });
  };
}

export async function newOrders(server, rows) {
  const { id: userId } = (await server.graphql('{ users(first: 1) { nodes { id } } }')).nodes[0];
  const forSale = sampleOf(rows, 50_000)
    .map(productAt)
    .filter(({ isAvailable, stockCount }) => isAvailable && stockCount > 200);
  return cycling(
    forSale.map(({ id }) => callOf(server, 'createOrder', { variables: { userId, id }, expected: 'total' })),
  );
}
