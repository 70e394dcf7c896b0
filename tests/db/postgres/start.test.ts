import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { chmodSync, chownSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { account, startCluster } from '../../../scripts/postgres-cluster.js';
import { startApp } from '../../support/app.js';
import { newPlace, postgresUrl, runSql, sqlitePlace, tempFolder } from '../../support/place.js';

const withPath = (place, path) => ({
  ...place,
  databaseUrl: `${place.databaseUrl}?options=${encodeURIComponent(`-c search_path=${path}`)}`,
});

test('pg_trgm may be in a schema that is not on the search path', async () => {
  const place = await newPlace();
  await runSql(place, 'create schema "Our extensions"; create extension pg_trgm schema "Our extensions"');
  const app = await startApp({}, place);
  await app.addProduct({ name: 'Teapot' });
  expect(await app.count('products(filter: { search: "eapo" })')).toBe(1);
  expect(
    await runSql(place, "select schemaname from pg_indexes where indexname = 'products_search'"),
  ).toEqual([{ schemaname: 'public' }]);
});

test('a new schema never silently takes the place of the store', async () => {
  const first = await startApp();
  const { place } = first;
  await first.addUser();
  await runSql(place, 'create schema second');
  await expect(startApp({}, withPath(place, 'second,public'))).rejects.toThrow(
    'The store is in schema "public", but "second" comes before it on the search path.',
  );
  await expect(startApp({}, withPath(place, 'mistyped'))).rejects.toThrow(
    'No schema on the search path exists',
  );

  const start = async (path) => {
    const app = await startApp({}, withPath(place, path));
    const said = app.log.map((line) => JSON.parse(line).msg).filter((text) => text.includes('schema'));
    return [await app.count('users'), ...said];
  };
  expect(await start('second')).toEqual([
    0,
    'Making an empty store in schema "second". The one in "public" is not on the search path.',
  ]);
  expect(await start('second,public')).toEqual([
    0,
    'Using the store in schema "second", which hides the one in "public".',
  ]);
  expect(await start('public')).toEqual([1]);
});

test('another program’s migrations table is named as such, and left alone in a schema beside ours', async () => {
  const place = await newPlace();
  await runSql(place, "create table migrations (name text); insert into migrations values ('CreateBlog')");
  await expect(startApp({}, place)).rejects.toThrow('a "migrations" table that belongs to another program');
  await runSql(place, 'create schema stockroom');
  await (await startApp({}, withPath(place, 'stockroom,public'))).addUser();
  expect(await runSql(place, 'select name from public.migrations')).toEqual([{ name: 'CreateBlog' }]);
});

test('a database that is not UTF-8 is refused before anything is made in it', async () => {
  const [server, name] = [{ databaseUrl: postgresUrl }, `stockroom_test_${randomUUID().slice(0, 8)}`];
  await runSql(server, `create database ${name} encoding 'LATIN1' locale 'C' template template0`);
  onTestFinished(() => runSql(server, `drop database ${name} with (force)`));
  const place = {
    ...sqlitePlace(),
    databaseUrl: Object.assign(new URL(postgresUrl), { pathname: name }).href,
  };
  await expect(startApp({}, place)).rejects.toThrow(
    "The database's encoding is LATIN1, and Stockroom needs UTF8.",
  );
  expect(await runSql(place, "select 1 from pg_tables where schemaname = 'public'")).toEqual([]);
});

test('a certificate that cannot be checked gets advice that works', async () => {
  const folder = tempFolder();
  const [key, certificate] = [join(folder, 'key'), join(folder, 'certificate')];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=db.example'.split(
    ' ',
  );
  execFileSync('openssl', [...request, '-keyout', key, '-out', certificate], { stdio: 'pipe' });
  const { uid, gid } = { ...statSync(key), ...account() };
  chownSync(key, uid, gid);
  chmodSync(folder, 0o755);
  const cluster = await startCluster({
    fsync: 'off',
    ssl: 'on',
    ssl_key_file: key,
    ssl_cert_file: certificate,
  });
  onTestFinished(cluster.remove);
  const start = (query) => startApp({}, { ...sqlitePlace(), databaseUrl: `${cluster.url}?${query}` });

  await expect(start('sslmode=require')).rejects.toThrow(/self-signed.*sslrootcert=FILE.*sslmode=no-verify/);
  await expect(start(`sslmode=verify-full&sslrootcert=${certificate}`)).rejects.toThrow(
    'uselibpqcompat=true&sslmode=verify-ca',
  );
  for (const query of [
    'sslmode=no-verify',
    `uselibpqcompat=true&sslmode=verify-ca&sslrootcert=${certificate}`,
  ])
    expect(await (await start(query)).count('users')).toBe(0);
});
