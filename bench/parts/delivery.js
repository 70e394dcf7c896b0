import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { startCluster } from '../../scripts/postgres-cluster.js';
import { median, percentile } from '../load.js';
import { printTable } from '../report.js';
import { startStockroom } from '../servers.js';
import { emptyPlace } from '../stores.js';

const WRITES = Number(process.env.BENCH_WRITES ?? 1000);
const WARM_UP = 20;
const CREATE = 'mutation { createProduct(input: { name: "Pan", price: 1 }) { id } }';

async function subscriber(server, hear) {
  const client = createClient({
    url: `ws://127.0.0.1:${server.port}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { authorization: `Bearer ${server.key}` },
  });
  await server.graphql(CREATE);
  const [{ cursor }] = (await server.graphql('{ changes(last: 1) { nodes { cursor } } }')).nodes;
  client.subscribe(
    { query: `subscription { changes(after: "${cursor}") { recordId } }` },
    { next: ({ data }) => hear(data.changes.recordId), error: console.error, complete() {} },
  );
  return () => client.dispose();
}

async function webhook(server, hear) {
  const receiver = createServer(async (request, response) => {
    for (const { recordId } of (await json(request)).data) hear(recordId);
    response.end();
  });
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${receiver.address().port}/`;
  const { id } = await server.graphql(`mutation { createWebhook(input: { url: "${url}" }) { id } }`);
  return async () => {
    await server.graphql(`mutation { deleteWebhook(id: "${id}") { id } }`);
    receiver.close().closeAllConnections();
  };
}

/** Counts from when the mutation is sent, which is before its commit, so no figure is too low. */
async function delays(writer, listen) {
  const [sent, heard] = [new Map(), new Map()];
  const stop = await listen((id) => heard.set(id, performance.now()));
  for (let count = -WARM_UP; count < WRITES; count++) {
    const start = performance.now();
    const { id } = await writer.graphql(CREATE);
    if (count >= 0) sent.set(id, start);
    // Uneven, so that writes do not fall into step with any polling.
    await sleep(Math.random() * 40);
  }
  for (let waited = 0; [...sent.keys()].some((id) => !heard.has(id)); waited++) {
    if (waited > 100) throw new Error('A change did not arrive.');
    await sleep(100);
  }
  await stop();
  const all = [...sent].map(([id, start]) => heard.get(id) - start);
  return [median(all), percentile(all, 0.99), Math.max(...all)];
}

async function rowsFor(engine, place) {
  const settings = join(place.dataDir, 'settings.env');
  writeFileSync(settings, 'STOCKROOM_WEBHOOK_ALLOW=127.0.0.1');
  const start = () => startStockroom(place, [`--env-file=${settings}`]);
  // Either may deliver a webhook, but `near` does until `far` has learnt of it, so the slower way is measured too.
  const [near, far] = [await start(), await start()];
  const rows = [];
  for (const [where, writer] of Object.entries({ same: near, another: far }))
    for (const listener of [subscriber, webhook])
      rows.push([engine, listener.name, where, ...(await delays(writer, (hear) => listener(near, hear)))]);
  await Promise.all([near.stop(), far.stop()]);
  return rows;
}

export async function delivery() {
  const rows = await rowsFor('SQLite', emptyPlace());
  const cluster = await startCluster();
  try {
    rows.push(...(await rowsFor('PostgreSQL', { ...emptyPlace(), databaseUrl: cluster.url })));
  } finally {
    cluster.remove();
  }
  const header = ['Engine', 'Heard by', 'Instance that wrote', 'Median, ms', 'p99, ms', 'Longest, ms'];
  printTable(`From sending a mutation to hearing of it, ${WRITES} writes`, header, rows);
}
