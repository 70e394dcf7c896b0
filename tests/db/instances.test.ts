import { expect, test } from 'vitest';
import { MIGRATIONS } from '../../src/db/migrate.js';
import { ADDRESS, download, someUser } from '../support/client.js';
import * as op from '../support/generated/operations.js';
import { newPlace, runSql } from '../support/place.js';
import { twoServers } from '../support/process.js';

const spread = (servers, count, request) =>
  Promise.all(Array.from({ length: count }, (_, index) => request(servers[index % 2], index)));

function tally(answers) {
  const counts = {};
  for (const { errors } of answers) {
    const code = errors?.[0].extensions.code ?? 'stored';
    counts[code] = (counts[code] ?? 0) + 1;
  }
  return counts;
}

test('two instances that start together migrate once, and honour each other’s links', async () => {
  const place = await newPlace();
  const [first, second] = await twoServers(place);
  expect(await runSql(place, 'select name from migrations')).toEqual(
    Object.keys(MIGRATIONS).map((name) => ({ name })),
  );
  const { downloadUrl } = await first.get(op.ExportUsersDocument);
  expect((await download({ downloadUrl: downloadUrl.replace(first.url, second.url) })).toString()).toBe(
    'email,name,age,role\r\n',
  );
});

test('racing creates of one e-mail, and racing updates of one version, each have one winner', async () => {
  const servers = await twoServers(await newPlace());
  const input = someUser();
  expect(tally(await spread(servers, 20, (server) => server.send(op.CreateUserDocument, { input })))).toEqual(
    { stored: 1, CONFLICT: 19 },
  );
  const [{ id }] = await servers[0].all('users', 'id');
  const updates = await spread(servers, 10, (server, index) =>
    server.send(op.UpdateUserDocument, { id, input: { age: 20 + index }, expectedVersion: 1 }),
  );
  expect(tally(updates)).toEqual({ stored: 1, CONFLICT: 9 });
  expect(await servers[1].all('users', 'age version')).toEqual([
    { age: 20 + updates.findIndex(({ data }) => data), version: 2 },
  ]);
});

test('50 concurrent orders, with their lines in opposite orders, never oversell or deadlock', async () => {
  const place = await newPlace();
  const servers = await twoServers(place);
  const [app] = servers;
  const { id: userId } = await app.addUser();
  const products = [
    await app.addProduct({ stockCount: 40 }),
    await app.addProduct({ variants: [{ name: 'S', stockCount: 30 }] }),
    await app.addProduct({ stockCount: 50 }),
  ];
  const items = products.map(({ id, variants }) => ({
    productId: id,
    variantId: variants[0]?.id,
    quantity: 1,
  }));
  const answers = await spread(servers, 50, (server, index) =>
    server.send(op.CreateOrderDocument, {
      input: { userId, items: index % 4 < 2 ? items : items.toReversed(), shippingAddress: ADDRESS },
    }),
  );
  expect(tally(answers)).toEqual({ stored: 30, CONFLICT: 20 });
  expect([await app.all('products', 'stockCount'), await app.count('orders')]).toEqual([
    [{ stockCount: 10 }, { stockCount: 0 }, { stockCount: 20 }],
    30,
  ]);
  if (!place.databaseUrl) return;
  // A deadlock would be retried and so not show in the answers. Sessions report their count as they end.
  await Promise.all(servers.map((server) => server.kill('SIGTERM')));
  expect(
    await runSql(place, 'select deadlocks from pg_stat_database where datname = current_database()'),
  ).toEqual([{ deadlocks: '0' }]);
});
