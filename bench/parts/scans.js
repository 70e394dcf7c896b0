import { call, cycling, load, timed } from '../load.js';
import { callsOf } from '../operations.js';
import { onPostgres } from '../postgres.js';
import { printTable } from '../report.js';
import { startStockroom } from '../servers.js';
import { SMALL, storeOf } from '../stores.js';

const SECONDS = 3;
// Without it, the three probes would keep both cores busy by themselves.
const PROBE_PAUSE_MS = 5;
const HEALTH = { bytes: Buffer.from('GET /health HTTP/1.1\r\nhost: 127.0.0.1\r\n\r\n'), expected: 'ok' };

const FACETS = 'facets { categories { value count } tags { value count } priceRange { min max } }';
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(' ');
/** No product has these, so every row is tried against each. */
const shortSearches = (count) =>
  `{ or: [${times(count, (index) => `{ search: "q${String.fromCharCode(0x4e00 + index)}" }`)}] }`;
const facetsOf = (filter) => `products(filter: ${filter}) { totalCount ${FACETS} }`;

/** Each is a query, and the number of clients that send it over and over. */
const SCANS = {
  Facets: [facetsOf('{}'), 1],
  'Facets under 30 aliases': [times(30, (index) => `a${index}: ${facetsOf('{}')}`), 1],
  '99 short `or` searches with facets': [facetsOf(shortSearches(99)), 1],
  'The same from 16 clients': [facetsOf(shortSearches(99)), 16],
  '30 different counts': [
    times(30, (index) => `a${index}: products(filter: { search: "${index}" }) { totalCount }`),
    1,
  ],
  'A large `skip` in an order that no index serves': [
    `products(sort: [{ field: CATEGORY }, { field: NAME }], skip: ${SMALL / 2}) { nodes { id } }`,
    1,
  ],
  'Stock items, counted': ['stockItems(filter: { minPrice: 1 }) { totalCount nodes { sku } }', 1],
};

/** Gives how the scans ended, and the longest that one took. */
async function scanning(server, query, clients) {
  const outcomes = new Set();
  let longest = 0;
  const end = performance.now() + SECONDS * 1000;
  async function client() {
    do {
      const body = JSON.stringify({ query: `{ ${query} }` });
      const { result, seconds } = await timed(() => server.request('/graphql', body));
      const outcome = result.errors?.[0].extensions.code ?? 'Answered';
      if (!['Answered', 'LIMIT_EXCEEDED', 'UNAVAILABLE'].includes(outcome))
        throw new Error(result.errors[0].message);
      outcomes.add(outcome);
      longest = Math.max(longest, seconds);
    } while (performance.now() < end);
  }
  await Promise.all(Array.from({ length: clients }, client));
  return [[...outcomes].sort().join(', '), longest];
}

const worst = ({ latencies }) => latencies.reduce((a, b) => Math.max(a, b));

async function measure(engine, place) {
  const server = await startStockroom(place);
  const page = call(server, '/graphql', { query: '{ products(first: 50) { nodes { name } } }' }, 'name');
  const probes = [() => HEALTH, cycling(callsOf(server, 'product', SMALL)), () => page];
  const waitsUntil = (until) =>
    Promise.all(
      probes.map((next) => load(server, next, { clients: 1, until, pauseMs: PROBE_PAUSE_MS }).then(worst)),
    );
  const pause = () => new Promise((resolve) => setTimeout(resolve, SECONDS * 1000));
  // Opens the pool's connections, as a server that has been in use has them.
  for (const next of probes) await load(server, next, { clients: 16, seconds: 1 });
  const table = [['None', '', '', ...(await waitsUntil(pause()))]];
  for (const [label, [query, clients]] of Object.entries(SCANS)) {
    const scans = scanning(server, query, clients);
    const waits = await waitsUntil(scans);
    table.push([label, ...(await scans), ...waits]);
  }
  printTable(
    `Worst waits during scans of ${SMALL.toLocaleString('en')} products on ${engine}`,
    ['Scan', 'Outcome', 'Its longest, s', '/health, ms', 'One product, ms', 'A page of 50, ms'],
    table,
  );
  await server.stop();
}

export async function scans() {
  const store = await storeOf(SMALL, SMALL);
  await measure('SQLite', store);
  await onPostgres([store], ([place]) => measure('PostgreSQL', place));
}
