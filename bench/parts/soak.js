import { equal } from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import { idOf, productAt, sampleOf } from '../data.js';
import { subscriber, webhook } from '../listeners.js';
import { call, cycling, load, percentile } from '../load.js';
import { callsOf, newOrders, newUsers } from '../operations.js';
import { printTable } from '../report.js';
import { startStockroom } from '../servers.js';
import { copyOf, SMALL, storeOf } from '../stores.js';

const MINUTES = Number(process.env.BENCH_MINUTES ?? 10);
const LISTENERS = [subscriber, subscriber, subscriber, webhook];
const IMPORTED_ROWS = SMALL / 10;

async function importPrices(server, minute) {
  const rows = Array.from({ length: IMPORTED_ROWS }, (_, index) => `SKU-${index},${minute}.50`);
  const report = await server.request('/imports/products', ['sku,price', ...rows].join('\n'), 'text/csv');
  equal(report.updated, IMPORTED_ROWS, JSON.stringify(report.errors));
}

/** Gives a function that waits until every listener has heard every change since, and gives their number. */
async function listen(server) {
  const heard = LISTENERS.map(() => 0);
  const stops = [];
  for (const [place, listener] of LISTENERS.entries())
    stops.push(await listener(server, () => heard[place]++));
  await sleep(1000);
  heard.fill(0);
  const logged = async () => (await server.graphql('{ changes(first: 1) { totalCount } }')).totalCount;
  const before = await logged();
  return async () => {
    const count = (await logged()) - before;
    for (let waited = 0; heard.some((each) => each < count) && waited < 120; waited++) await sleep(1000);
    for (const each of heard) equal(each, count);
    for (const stop of stops) await stop();
    return count;
  };
}

/** Any error or wrong answer ends the run. */
export async function soak() {
  const server = await startStockroom(copyOf(await storeOf(SMALL, SMALL)));
  const graphql = (query, variables, expected) => call(server, '/graphql', { query, variables }, expected);
  const index = cycling(sampleOf(SMALL, 50_000));
  const allHeard = await listen(server);
  let serial = 0;

  const mix = cycling([
    ...Array(10).fill(cycling(callsOf(server, 'product', SMALL))),
    ...Array(3).fill(cycling(callsOf(server, 'page', SMALL))),
    newUsers(server, SMALL),
    () =>
      graphql(
        'query ($text: String) { products(filter: { search: $text }) { totalCount } }',
        { text: productAt(index()).name },
        'totalCount',
      ),
    () =>
      graphql(
        'mutation ($id: ID!, $text: String) { updateProduct(id: $id, input: { description: $text }) { version } }',
        { id: idOf(index()), text: `Edit ${serial}` },
        'version',
      ),
    await newOrders(server, SMALL),
    () =>
      graphql(
        '{ orders(last: 10) { nodes { user { name } items { product { name reviewCount } } } } }',
        {},
        'nodes',
      ),
    // A document that is never seen again, to churn the caches.
    () => graphql(`query Q${serial++} { product(id: "${idOf(index())}") { name } }`, {}, 'name'),
  ]);

  const rows = [];
  for (let minute = 1; minute <= MINUTES; minute++) {
    const files = server
      .graphql('mutation { exportProducts { rowCount } }')
      .then(() => importPrices(server, minute));
    const { perSecond, latencies } = await load(server, () => mix()(), { clients: 16, seconds: 60 });
    await files;
    rows.push([minute, perSecond, percentile(latencies, 0.99), server.ownMemory(), server.memory()]);
  }
  const title = `Mixed load, without an error. Each listener heard all ${await allHeard()} changes`;
  printTable(
    title,
    ['Minute', 'Requests a second', 'p99, ms', 'Own memory, MB', 'With mapped files, MB'],
    rows,
  );
  await server.stop();
}
