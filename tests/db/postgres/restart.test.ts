import { expect, onTestFinished, test } from 'vitest';
import { startCluster } from '../../../scripts/postgres-cluster.js';
import { someUser } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { sqlitePlace } from '../../support/place.js';
import { startServer, until } from '../../support/process.js';

test('PostgreSQL crashed and started under a live server loses nothing', async () => {
  const cluster = await startCluster();
  onTestFinished(cluster.remove);
  const server = await startServer({ ...sqlitePlace(), databaseUrl: cluster.url });
  const statuses = () =>
    Promise.all(['/health', '/ready'].map(async (path) => (await server.fetch(path)).status));
  const [acknowledged, failed] = [[], []];
  const create = (input) => server.send(op.CreateUserDocument, { input }, { 'idempotency-key': input.email });
  const writers = Array.from({ length: 6 }, async () => {
    for (let round = 0; round < 2000; round++) {
      const input = someUser();
      const { errors } = await create(input);
      if (errors) return failed.push([input, errors[0].extensions.code]);
      acknowledged.push(input.email);
    }
  });

  await until(() => acknowledged.length > 50);
  cluster.crash();
  await Promise.all(writers);
  expect(failed.map(([, code]) => code)).toEqual(Array(6).fill('UNAVAILABLE'));
  expect([await statuses(), await server.refusal('{ users { totalCount } }')]).toEqual([
    [200, 503],
    ['UNAVAILABLE'],
  ]);

  cluster.start();
  expect(await statuses()).toEqual([200, 200]);
  for (const [input] of failed) expect((await create(input)).errors).toBeUndefined();
  const stored = (await server.all('users', 'email')).map(({ email }) => email);
  expect(stored.sort()).toEqual([...acknowledged, ...failed.map(([{ email }]) => email)].sort());
});
