import { idOf, productAt, sampleOf } from '../data.js';
import { call, cycling, load, percentile } from '../load.js';
import { callsOf } from '../operations.js';
import { printTable } from '../report.js';
import { startStockroom } from '../servers.js';
import { copyOf, SMALL, storeOf } from '../stores.js';
import { newUsers } from './requests.js';

const MINUTES = Number(process.env.BENCH_MINUTES ?? 10);

/** Any error or wrong answer ends the run. */
export async function soak() {
  const server = await startStockroom(copyOf(await storeOf(SMALL, SMALL)));
  const { id: userId } = (await server.graphql('{ users(first: 1) { nodes { id } } }')).nodes[0];
  const graphql = (query, variables, expected) => call(server, '/graphql', { query, variables }, expected);
  const index = cycling(sampleOf(SMALL, 50_000));
  const forSale = cycling(
    sampleOf(SMALL, 50_000)
      .map(productAt)
      .filter(({ isAvailable, stockCount }) => isAvailable && stockCount > 100),
  );
  const address = 'shippingAddress: { street: "1 Way", city: "Leeds", postalCode: "LS1", country: "GB" }';
  let serial = 0;

  const mix = cycling([
    ...Array(10).fill(cycling(callsOf(server, 'product', SMALL))),
    ...Array(3).fill(cycling(callsOf(server, 'page', SMALL))),
    newUsers(server),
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
    () =>
      graphql(
        `mutation ($id: ID!) { createOrder(input: { userId: "${userId}", items: { productId: $id, quantity: 1 }, ${address} }) { total } }`,
        { id: forSale().id },
        'total',
      ),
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
    const exporting = server.graphql('mutation { exportProducts { rowCount } }');
    const { perSecond, latencies } = await load(server, () => mix()(), { clients: 16, seconds: 60 });
    await exporting;
    rows.push([minute, perSecond, percentile(latencies, 0.99), server.memory()]);
  }
  printTable('Mixed load, without an error', ['Minute', 'Requests a second', 'p99, ms', 'Memory, MB'], rows);
  await server.stop();
}
