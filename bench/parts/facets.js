import { deepStrictEqual } from 'node:assert';
import { CATEGORIES } from '../data.js';
import { mediansOf, timed } from '../load.js';
import { released } from '../released.js';
import { printTable } from '../report.js';
import { startStockroom } from '../servers.js';
import { catalogueOf, SMALL } from '../stores.js';

const QUERY = `query ($filter: ProductFilter) { products(filter: $filter) {
  totalCount facets { categories { value count } tags { value count } priceRange { min max } } } }`;

const FILTERS = {
  'All products': {},
  'Those available': { isAvailable: true },
  'A range of prices, two fifths of all': { minPrice: 100, maxPrice: 300 },
  'One category of 50': { category: CATEGORIES[0] },
};

/** Without a key, as a shopper asks, so that drafts have to be left out. */
async function ask({ port }, filter) {
  const response = await fetch(`http://127.0.0.1:${port}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: QUERY, variables: { filter } }),
  });
  const { data, errors } = await response.json();
  if (errors) throw new Error(errors[0].message);
  return data;
}

export async function facets() {
  const servers = {
    now: await startStockroom(await catalogueOf(SMALL)),
    then: await startStockroom(await catalogueOf(SMALL, await released())),
  };
  const rows = [];
  for (const [label, filter] of Object.entries(FILTERS)) {
    deepStrictEqual(await ask(servers.now, filter), await ask(servers.then, filter));
    const measure = async (server) => 1000 * (await timed(() => ask(server, filter))).seconds;
    await mediansOf(servers, 10, measure);
    const { now, then } = await mediansOf(servers, 15, measure);
    rows.push([label, now, then, then / now]);
  }
  printTable(
    `Facets and count over ${SMALL.toLocaleString('en')} products`,
    ['Filter', 'Stockroom, ms', '1.0, ms', 'Times as fast'],
    rows,
  );
  await Promise.all(Object.values(servers).map((server) => server.stop()));
}
