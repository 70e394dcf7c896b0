import { setTimeout as sleep } from 'node:timers/promises';
import { startCluster } from '../../scripts/postgres-cluster.js';
import { CREATE, subscriber, webhook } from '../listeners.js';
import { median, percentile } from '../load.js';
import { printTable } from '../report.js';
import { startStockroom } from '../servers.js';
import { emptyPlace } from '../stores.js';

const WRITES = Number(process.env.BENCH_WRITES ?? 500);
const WARM_UP = 20;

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
  // Either may deliver a webhook, but `near` does until `far` has learnt of it, so the slower way is measured too.
  const [near, far] = [await startStockroom(place), await startStockroom(place)];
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
