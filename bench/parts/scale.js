import { productAt, sampleOf, userAt } from '../data.js';
import { call, cycling, load, median, mediansOf } from '../load.js';
import { callsOf } from '../operations.js';
import { LAST_MONTH, ORDERS_A_DAY, shopOf } from '../past-orders.js';
import { onPostgres } from '../postgres.js';
import { printTable } from '../report.js';
import { startStockroom } from '../servers.js';
import { LARGE, SMALL } from '../stores.js';

const SORTS = {
  users: ['CREATED_AT', 'NAME', 'EMAIL', 'AGE'],
  products: ['CREATED_AT', 'NAME', 'PRICE', 'CATEGORY', 'STOCK_COUNT', 'UPDATED_AT'],
};

async function pageCalls(server, list, field, direction, place) {
  const sort = `sort: { field: ${field}, direction: ${direction} }`;
  const end = await server.graphql(
    `{ ${list}(${sort}, ${place}: 51) { nodes { id } pageInfo { startCursor } } }`,
  );
  const after = place === 'last' ? end.pageInfo.startCursor : null;
  const query = `query ($after: String) { ${list}(${sort}, first: 50, after: $after) { nodes { id name } pageInfo { endCursor } } }`;
  return [call(server, '/graphql', { query, variables: { after } }, end.nodes[49].id)];
}

function callsByText(server, rows, query, recordAt, textOf) {
  return sampleOf(rows, 2000).map((index) =>
    call(server, '/graphql', { query, variables: { text: textOf(recordAt(index)) } }, recordAt(index).name),
  );
}

const searchOf = (list) => `query ($text: String) { ${list}(filter: { search: $text }) { nodes { name } } }`;
const STOCK_ITEM =
  'query ($text: String) { stockItems(filter: { sku: $text }) { nodes { name stockCount } } }';
const HISTORY = 'query ($text: ID) { changes(filter: { recordId: $text }) { nodes { action recordName } } }';
const SALES = `query ($from: Date!, $to: Date!) { sales(from: $from, to: $to, by: DAY) {
  orderCount total periods { start total } topProducts { name quantity } } }`;
const lastWord = ({ name }) => name.split(' ')[1];

/** Each group is reported by its worst member. */
const WORK = {
  'Product by id': [(server, rows) => callsOf(server, 'product', rows)],
  'User by e-mail': [
    (server, rows) =>
      callsByText(
        server,
        rows,
        'query ($text: String!) { userByEmail(email: $text) { name } }',
        userAt,
        ({ email }) => email,
      ),
  ],
  'Stock item by SKU': [(server, rows) => callsByText(server, rows, STOCK_ITEM, productAt, ({ sku }) => sku)],
  "A record's history": [(server, rows) => callsByText(server, rows, HISTORY, productAt, ({ id }) => id)],
  "A month's sales and best sellers": [
    (server) => [call(server, '/graphql', { query: SALES, variables: LAST_MONTH }, `:${31 * ORDERS_A_DAY},`)],
  ],
  ...Object.fromEntries(
    ['first', 'last'].map((place) => [
      `The ${place} page, worst of 20 sorts`,
      Object.entries(SORTS).flatMap(([list, fields]) =>
        fields.flatMap((field) =>
          ['ASC', 'DESC'].map((direction) => (server) => pageCalls(server, list, field, direction, place)),
        ),
      ),
    ]),
  ),
  "Search for one user's surname": [
    (server, rows) => callsByText(server, rows, searchOf('users'), userAt, lastWord),
  ],
  "Search for a word of one product's name": [
    (server, rows) => callsByText(server, rows, searchOf('products'), productAt, lastWord),
  ],
};

/** Sends each request once, so that the figures compare the indexes and not what the disk cache happened to hold. */
async function warmed(server, calls) {
  const next = cycling(calls);
  await load(server, next, { clients: 4, seconds: 60, count: calls.length });
  return [server, next];
}

async function compare(engine, places) {
  const servers = await Promise.all(places.map((place) => startStockroom(place)));
  const table = [];
  for (const [label, members] of Object.entries(WORK)) {
    const seconds = members.length > 1 ? 0.05 : 0.4;
    const results = [];
    for (const callsFor of members) {
      const small = await warmed(servers[0], await callsFor(servers[0], SMALL));
      const large = await warmed(servers[1], await callsFor(servers[1], LARGE));
      const measure = async ([server, next]) =>
        median((await load(server, next, { clients: 1, seconds })).latencies);
      await mediansOf({ small, large }, 2, measure);
      const ms = await mediansOf({ small, large }, 3, measure);
      results.push([ms.small, ms.large, ms.large / ms.small]);
    }
    table.push([label, ...results.sort((a, b) => b[2] - a[2])[0]]);
  }
  printTable(
    `Growth on ${engine}`,
    ['Work', ...[SMALL, LARGE].map((rows) => `${rows.toLocaleString('en')} rows, ms`), 'Ratio'],
    table,
  );
  await Promise.all(servers.map((server) => server.stop()));
}

const sqliteStores = async () => [await shopOf(SMALL), await shopOf(LARGE)];

export const growthOnSqlite = async () => compare('SQLite', await sqliteStores());

export const growthOnPostgres = async () =>
  onPostgres(await sqliteStores(), (places) => compare('PostgreSQL', places));
