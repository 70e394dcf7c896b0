import { call, load } from '../load.js';
import { printTable } from '../report.js';
import { startStockroom } from '../servers.js';
import { emptyPlace } from '../stores.js';

const FIELDS = 'description variants { id name price stockCount }';
// Introspection keeps a query from being planned.
const UNPLANNED = '__type(name: "None") { name }';
const aliases = (make) => Array.from({ length: 30 }, (_, index) => `a${index}: ${make(index)}`).join(' ');
const pages = (fields) => aliases((index) => `products(first: ${100 - index}) { nodes { ${fields} } }`);
const page = (fields) => `products(first: 100) { nodes { ${fields} } }`;

/** Each with its query, whether it has the admin key, and how many are sent at once. */
const CASES = {
  'One page': [`{ ${page(FIELDS)} }`],
  '30 pages': [`{ ${pages(FIELDS)} }`],
  '30 pages, on graphql-js': [`{ ${pages(FIELDS)} ${UNPLANNED} }`],
  '30 pages read, little answered': [`{ ${pages('id')} products { nodes { ${FIELDS} } } }`],
  '30 aliases of variants, on graphql-js': [`{ ${page(aliases(() => 'variants { sku }'))} ${UNPLANNED} }`],
  '3,000 errors': [`{ ${page(aliases(() => 'costPrice'))} }`],
  '30 pages, with a key': [`{ ${pages(FIELDS)} }`, true],
  '30 pages, 16 clients': [`{ ${pages(FIELDS)} }`, false, 16],
};

async function addLargeProducts(server) {
  const variants = Array.from({ length: 250 }, (_, index) => ({ name: `Variant ${index}` }));
  const inputs = Array(25).fill({ name: 'Large', price: 1, description: 'x'.repeat(19_000), variants });
  for (let part = 0; part < 4; part++)
    await server.graphql(
      'mutation ($inputs: [CreateProductInput!]!) { createProducts(inputs: $inputs) { id } }',
      { inputs },
    );
}

async function outcomeOf({ port, key }, query, withKey) {
  const response = await fetch(`http://127.0.0.1:${port}/graphql`, {
    method: 'POST',
    body: JSON.stringify({ query }),
    headers: { 'content-type': 'application/json', ...(withKey && { authorization: `Bearer ${key}` }) },
  });
  // Parsing a large answer here would count as the server's delay.
  const bytes = Buffer.from(await response.arrayBuffer());
  const refusal = bytes.length < 1000 && JSON.parse(bytes).errors?.[0].extensions;
  return refusal ? (refusal.limit ?? refusal.code) : `${Math.round(bytes.length / 1024)} KiB`;
}

/** How long a small request waits while huge answers are built or refused. */
export async function answers() {
  const server = await startStockroom(emptyPlace(), ['--max-old-space-size=256']);
  await addLargeProducts(server);
  const ping = call(server, '/graphql', { query: '{ __typename }' }, 'Query');
  const rows = [];
  for (const [name, [query, withKey, clients = 1]] of Object.entries(CASES)) {
    const until = Promise.all(Array.from({ length: clients }, () => outcomeOf(server, query, withKey)));
    const { latencies } = await load(server, () => ping, { clients: 1, seconds: 120, until });
    const longest = latencies.reduce((most, each) => Math.max(most, each));
    rows.push([name, [...new Set(await until)].join(', '), longest, server.peakMemory()]);
  }
  await server.stop();
  printTable(
    '100 products of 250 variants and 19 KB, with a 256 MB heap',
    ['Request', 'Answer', 'Longest wait of another (ms)', 'Peak memory so far (MB)'],
    rows,
  );
}
