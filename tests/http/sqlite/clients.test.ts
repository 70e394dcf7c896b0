import { execFileSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ApolloClient, CombinedGraphQLErrors, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { BatchHttpLink } from '@apollo/client/link/batch-http';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { Client, fetchExchange } from '@urql/core';
import { persistedExchange } from '@urql/exchange-persisted';
import { buildClientSchema, getIntrospectionQuery, printSchema } from 'graphql';
import { GraphQLClient } from 'graphql-request';
import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { tempFolder } from '../../support/place.js';

const COUNT = 'query Count { products { totalCount } }';
const STORE = 'query Store { store { minAge } }';
const sha256 = (text) => hash('sha256', text);

/** Options for a client's link, and the requests that it then makes. */
function watched({ url, token }) {
  const requests = [];
  const fetchAndNote = (address, init) => {
    const sent = init.body ? JSON.parse(init.body) : Object.fromEntries(new URL(address).searchParams);
    requests.push(`${init.method} ${[sent].flat().map(({ query }) => (query ? 'text' : 'hash'))}`);
    return fetch(address, init);
  };
  const headers = token ? { authorization: `Bearer ${token}` } : {};
  return { requests, uri: `${url}/graphql`, fetch: fetchAndNote, headers };
}

const apollo = (link) => new ApolloClient({ link, cache: new InMemoryCache() });
const ask = (client, query) => client.query({ query: gql(query), fetchPolicy: 'no-cache' });

test('Apollo Client batches', async () => {
  const options = watched(await startApp());
  const client = apollo(new BatchHttpLink(options));
  const answers = await Promise.all([ask(client, COUNT), ask(client, STORE)]);
  expect(answers).toMatchObject([
    { data: { products: { totalCount: 0 } } },
    { data: { store: { minAge: 18 } } },
  ]);
  expect(options.requests).toEqual(['POST text,text']);
});

test.each([
  [false, ['POST hash', 'POST text', 'POST hash']],
  [true, ['GET hash', 'POST text', 'GET hash']],
])('Apollo Client persists queries, with GET %s', async (useGETForHashedQueries, requests) => {
  const options = watched(await startApp());
  const client = apollo(
    new PersistedQueryLink({ sha256, useGETForHashedQueries }).concat(new HttpLink(options)),
  );
  expect([await ask(client, COUNT), await ask(client, COUNT)]).toMatchObject(
    Array(2).fill({ data: { products: { totalCount: 0 } } }),
  );
  expect(options.requests).toEqual(requests);
});

test("Apollo Client's cached cart follows addToCart", async () => {
  const app = await startApp();
  const { id } = await app.addProduct({ stockCount: 5 });
  const options = watched(await app.addCustomer());
  const client = apollo(new HttpLink(options));
  const query = gql('{ cart { id total } }');
  expect((await client.query({ query })).data.cart.total).toBe(0);
  await client.mutate({
    mutation: gql(`mutation { addToCart(productId: "${id}", quantity: 2) { id total } }`),
  });
  expect([(await client.query({ query })).data.cart.total, options.requests.length]).toEqual([20, 2]);
});

test.each([HttpLink, BatchHttpLink])(
  'Apollo Client shows the coded error for a wrong token, %#',
  async (Link) => {
    const client = apollo(new Link(watched((await startApp()).as('wrong'))));
    for (const error of await Promise.all(
      [COUNT, STORE].map((query) => ask(client, query).catch((thrown) => thrown)),
    )) {
      expect(CombinedGraphQLErrors.is(error), String(error)).toBe(true);
      expect(error.errors).toEqual([
        {
          message: 'The token is wrong, has expired or was ended. A customer gets a new one from logIn.',
          extensions: { code: 'UNAUTHENTICATED' },
        },
      ]);
    }
  },
);

test('what a shopper is told never mentions the admin key', async () => {
  const { anonymous } = await startApp();
  for (const query of [
    '{ me { id } }',
    '{ cart { id } }',
    'mutation { logIn(email: "a@example.com", password: "x") { token } }',
  ]) {
    const [{ message, extensions }] = (await anonymous.send(query)).errors;
    expect([extensions.code, message]).toEqual(['UNAUTHENTICATED', expect.not.stringMatching(/admin/i)]);
  }
});

test('urql persists queries', async () => {
  const { uri, fetch, requests } = watched(await startApp());
  const client = new Client({ url: uri, fetch, exchanges: [persistedExchange(), fetchExchange] });
  for (let repeat = 0; repeat < 2; repeat++)
    expect(await client.query(COUNT, {}).toPromise()).toMatchObject({
      data: { products: { totalCount: 0 } },
      error: undefined,
    });
  expect(requests).toEqual(['GET hash', 'GET text', 'GET hash']);
});

test('graphql-request batches', async () => {
  const client = new GraphQLClient(`${(await startApp()).url}/graphql`);
  expect(await client.batchRequests([{ document: COUNT }, { document: STORE }])).toEqual([
    { data: { products: { totalCount: 0 } } },
    { data: { store: { minAge: 18 } } },
  ]);
});

test("Relay compiles a refetchable fragment against the served schema, and the server answers Relay's query", async () => {
  const app = await startApp();
  const { id } = await app.addProduct({ name: 'Kettle' });
  const cwd = tempFolder();
  const files = {
    'schema.graphql': printSchema(buildClientSchema((await app.send(getIntrospectionQuery())).data)),
    'relay.config.json': JSON.stringify({
      src: '.',
      schema: 'schema.graphql',
      language: 'javascript',
      eagerEsModules: false,
    }),
    'Card.js':
      'graphql`fragment Card_product on Product @refetchable(queryName: "CardQuery") { name price }`;',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  execFileSync(createRequire(import.meta.url)('relay-compiler'), ['--noWatchman'], { cwd, stdio: 'pipe' });
  const artifact = readFileSync(join(cwd, '__generated__', 'CardQuery.graphql.js'), 'utf8');
  const query = JSON.parse(/"text": (".*")/.exec(artifact)[1]);
  expect(await app.anonymous.get(query, { id })).toEqual({
    __typename: 'Product',
    id,
    name: 'Kettle',
    price: 10,
  });
});
