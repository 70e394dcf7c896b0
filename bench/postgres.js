import pg from 'pg';
import { startCluster } from '../scripts/postgres-cluster.js';
import { emptyPlace, stockroom } from './stores.js';

async function run(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(text).finally(() => client.end());
}

/** Copies SQLite stores into a throw-away cluster, and gives `work` their places there. */
export async function onPostgres(stores, work) {
  const cluster = await startCluster({ shared_buffers: '2GB', max_wal_size: '8GB' });
  try {
    const places = [];
    for (const [index, store] of stores.entries()) {
      const databaseUrl = cluster.url.replace(/postgres$/, `store${index}`);
      console.error(`Copying store ${index + 1} of ${stores.length} to PostgreSQL`);
      await run(cluster.url, `create database store${index}`);
      stockroom(store, 'copy', '--to', databaseUrl);
      // Autovacuum would otherwise do this in the middle of the measurement.
      await run(databaseUrl, 'vacuum analyze');
      places.push({ ...emptyPlace(), databaseUrl });
    }
    await run(cluster.url, 'checkpoint');
    return await work(places);
  } finally {
    cluster.remove();
  }
}
