import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startApp } from '../support/app.js';
import { download, someProduct, someUser } from '../support/client.js';
import * as op from '../support/generated/operations.js';
import { lockWrites, newPlace, runSql } from '../support/place.js';
import { startServer, until } from '../support/process.js';
import { startWatchedServer } from '../support/statements.js';

const manyUsers = (count) =>
  `email,name,age\n${Array.from({ length: count }, (_, index) => `u${index}@example.com,User ${index},30`).join('\n')}`;

test('after kill -9 amid writes, every acknowledged one is there, no bulk is half there, and a retry writes once', async () => {
  const place = await newPlace();
  const server = await startServer(place);
  const write = (client, batch) =>
    client.send(
      op.CreateProductsDocument,
      { inputs: Array(20).fill(someProduct({ name: batch })) },
      batch.startsWith('keyed') ? { 'idempotency-key': batch } : {},
    );
  const [sent, acknowledged] = [[], new Map()];
  const writers = ['keyed', 'plain', 'keyed too', 'plain too'].map(async (writer) => {
    for (let round = 0; round < 500; round++) {
      const batch = `${writer} ${round}`;
      sent.push(batch);
      const answer = await write(server, batch).catch(() => undefined);
      if (!answer) return;
      acknowledged.set(batch, answer);
    }
  });
  await until(() => acknowledged.size >= 40);
  await server.kill();
  await Promise.all(writers);

  const restarted = await startServer(place);
  const keyed = sent.filter((batch) => batch.startsWith('keyed'));
  for (const batch of keyed) {
    const answer = await write(restarted, batch);
    if (acknowledged.has(batch)) expect(answer).toEqual(acknowledged.get(batch));
  }
  const stored = await runSql(
    place,
    'select name, cast(count(*) as integer) as size from products group by name',
  );
  expect(stored.filter(({ size }) => size !== 20)).toEqual([]);
  expect(stored.map(({ name }) => name)).toEqual(expect.arrayContaining([...acknowledged.keys(), ...keyed]));
  expect((await restarted.get(op.ListProductsDocument, { filter: { search: 'keyed' } })).totalCount).toBe(
    keyed.length * 20,
  );
});

test('after kill -9 amid an export, the old file is served and no partial one is left', async () => {
  const place = await newPlace();
  const server = await startWatchedServer(place);
  const folder = join(place.dataDir, 'exports');
  const old = await server.get(op.ExportUsersDocument);
  await server.upload('users', manyUsers(60_000));
  const exporting = server
    .send(op.ExportUsersDocument, { columns: ['ID', 'EMAIL', 'NAME', 'CREATED_AT', 'UPDATED_AT'] })
    .catch(() => 'cut off');
  await until(() =>
    readdirSync(folder).some((name) => name !== 'users.csv' && statSync(join(folder, name)).size > 1000),
  );
  await server.kill();
  const [partial] = readdirSync(folder);
  expect([await exporting, partial]).toEqual(['cut off', expect.stringMatching(/^\.partial/)]);
  // Only the first, small export was read by the request thread.
  expect(server.sent(/from "users" order by/)).toHaveLength(1);

  const restarted = await startServer(place);
  expect([readdirSync(folder), (await restarted.fetch(`/exports/${partial}`)).status]).toEqual([
    ['users.csv'],
    404,
  ]);
  expect(
    (await download({ downloadUrl: old.downloadUrl.replace(server.url, restarted.url) })).toString(),
  ).toBe('email,name,age,role\r\n');
});

test('reads are answered during a long import, and kill -9 leaves none of it', async () => {
  const place = await newPlace();
  const server = await startWatchedServer(place);
  await server.addUser();
  const log = join(place.dataDir, 'stockroom.db-wal');
  const hasWritten = async () =>
    place.databaseUrl
      ? (await runSql(place, "select 1 where pg_relation_size('users') > 1e6")).length > 0
      : existsSync(log) && statSync(log).size > 2e6;
  // SQLite writes nothing until its cache is full.
  const rows = place.databaseUrl ? 60_000 : 300_000;
  const importing = server.upload('users', manyUsers(rows)).catch(() => 'cut off');
  await until(hasWritten);
  expect(await server.count('users')).toBe(1);
  await server.kill();
  // Only the first user was written by the request thread.
  expect(server.sent(/^insert.* into "users"/)).toHaveLength(1);
  expect([await importing, await (await startServer(place)).count('users')]).toEqual(['cut off', 1]);
  expect(readdirSync(place.dataDir).filter((name) => name.startsWith('.'))).toEqual([]);
});

test('a locked database gives UNAVAILABLE and 503, goes on reading, and recovers', async () => {
  const app = await startApp({}, await newPlace()).then(({ place }) =>
    startApp({ statementTimeoutMs: 2000 }, place),
  );
  const ready = async () => (await app.anonymous.fetch('/ready')).status;
  const unlock = await lockWrites(app.place);
  try {
    expect(await app.refusal(op.CreateUserDocument, { input: someUser() })).toEqual(['UNAVAILABLE']);
    expect([await ready(), (await app.fetch('/health')).status, await app.count('users')]).toEqual([
      503, 200, 0,
    ]);
  } finally {
    await unlock();
  }
  expect(await ready()).toBe(200);
  await app.addUser();
  expect(await app.count('users')).toBe(1);
});
