import { deepEqual } from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import { startCluster } from '../../scripts/postgres-cluster.js';
import { idOf, productAt, sampleOf } from '../data.js';
import { cycling, load, percentile, timed } from '../load.js';
import { callsOf } from '../operations.js';
import { printTable } from '../report.js';
import { startStockroom } from '../servers.js';
import { copyOf, discard, emptyPlace, LARGE, stockroom, storeOf } from '../stores.js';

const ROWS = LARGE / 25;
const TICK_MS = 50;
const ADDRESS = { street: '1 Test Street', city: 'Leeds', postalCode: 'LS1', country: 'GB' };
const ORDER = 'mutation ($input: CreateOrderInput!) { createOrder(input: $input) { id } }';

/** Sends one request on every tick, whether or not the last has been answered, as customers would. */
async function ticking(until, request) {
  let isOver = false;
  void until.finally(() => (isOver = true)).catch(() => undefined);
  const answers = [];
  while (!isOver) {
    const index = answers.length;
    answers.push(timed(() => request(index).then(Boolean, () => false)));
    await sleep(TICK_MS);
  }
  const results = await Promise.all(answers);
  const milliseconds = results.map(({ seconds }) => 1000 * seconds);
  return {
    count: results.length,
    failed: results.filter(({ result }) => !result).length,
    slowest: percentile(milliseconds, 1),
  };
}

async function measure(engine, place) {
  const server = await startStockroom(place);
  const { id: userId } = await server.graphql(
    'mutation { createUser(input: { email: "buyer@example.com", name: "Buyer", age: 30 }) { id } }',
  );
  const ids = sampleOf(ROWS, 4000)
    .filter((index) => productAt(index).isAvailable && productAt(index).stockCount >= 100)
    .map(idOf);
  // Two products far apart in the file, in either order, which is what could deadlock.
  const items = (index) =>
    [2 * index, 2 * index + 1].map((each) => ({ productId: ids[each % ids.length], quantity: 1 }));
  const traffic = (until) =>
    Promise.all([
      ticking(until, (index) =>
        server.graphql(ORDER, { input: { userId, items: items(index), shippingAddress: ADDRESS } }),
      ),
      ticking(until, (index) =>
        server.graphql(`{ product(id: "${ids[index % ids.length]}") { name stockCount } }`),
      ),
      ticking(until, async () => (await fetch(`http://127.0.0.1:${server.port}/ready`)).status === 200),
    ]);
  // Opens the pool's connections, as a server that has been in use has them.
  await load(server, cycling(callsOf(server, 'product', ROWS)), { clients: 16, seconds: 1 });
  await traffic(sleep(2000));

  // Backwards, so that the file's order is not the order of the locks.
  const csv = `sku,qty\n${Array.from({ length: ROWS }, (_, index) => `SKU-${ROWS - 1 - index},${1000 + index}`).join('\n')}`;
  const rows = [];
  for (const dryRun of [true, false]) {
    const running = timed(() => server.request(`/imports/products?dryRun=${dryRun}`, csv, 'text/csv'));
    const [orders, reads, ready] = await traffic(running);
    const { result, seconds } = await running;
    deepEqual([result.errors, result.updated, result.unchanged], [undefined, ROWS, 0]);
    rows.push([
      engine,
      dryRun ? 'Dry run' : 'Import',
      seconds,
      orders.count,
      orders.failed,
      orders.slowest,
      reads.failed,
      reads.slowest,
      ready.failed,
    ]);
  }
  await server.stop();
  discard(place);
  return rows;
}

export async function busyImport() {
  const store = await storeOf(0, ROWS);
  const rows = await measure('SQLite', copyOf(store));
  const cluster = await startCluster();
  try {
    stockroom(store, 'copy', '--to', cluster.url);
    rows.push(...(await measure('PostgreSQL', { ...emptyPlace(), databaseUrl: cluster.url })));
  } finally {
    cluster.remove();
  }
  printTable(
    `A stock file of ${ROWS.toLocaleString('en')} rows, beside ${1000 / TICK_MS} orders and reads a second`,
    [
      'Engine',
      'Work',
      'Seconds',
      'Orders',
      'Orders failed',
      'Slowest order, ms',
      'Reads failed',
      'Slowest read, ms',
      '/ready not 200',
    ],
    rows,
  );
}
