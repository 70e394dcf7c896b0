import { startCluster } from '../../scripts/postgres-cluster.js';

/** Uses TEST_DATABASE_URL, or else starts a cluster. With neither, the run fails. */
export default async function setup({ provide }) {
  if (process.env.TEST_DATABASE_URL) return provide('postgresUrl', process.env.TEST_DATABASE_URL);
  const cluster = await startCluster({ fsync: 'off' });
  provide('postgresUrl', cluster.url);
  return cluster.remove;
}
