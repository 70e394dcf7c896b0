import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import pg from 'pg';
import { inject, onTestFinished } from 'vitest';

export const postgresUrl = inject('postgresUrl');

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'stockroom-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const sqlitePlace = () => ({ dataDir: tempFolder() });

/** Runs SQL behind the server's back. */
export async function runSql({ dataDir, databaseUrl }, text) {
  if (databaseUrl) {
    const client = new pg.Client(databaseUrl);
    await client.connect();
    return client
      .query(text)
      .then(({ rows }) => rows)
      .finally(() => client.end());
  }
  const file = new Sqlite(join(dataDir, 'stockroom.db'));
  try {
    const statement = file.prepare(text);
    return statement.reader ? statement.all() : statement.run();
  } finally {
    file.close();
  }
}

/** An empty data folder and database, on the engine that this run tests. Both go when the test ends. */
export async function newPlace() {
  if (!postgresUrl) return sqlitePlace();
  const name = `stockroom_test_${randomUUID().replaceAll('-', '')}`;
  await runSql({ databaseUrl: postgresUrl }, `create database ${name}`);
  onTestFinished(() => runSql({ databaseUrl: postgresUrl }, `drop database ${name} with (force)`));
  return { ...sqlitePlace(), databaseUrl: Object.assign(new URL(postgresUrl), { pathname: name }).href };
}

/** Holds every write back until the function that it gives is called. */
export async function lockWrites({ dataDir, databaseUrl }) {
  if (!databaseUrl) {
    const file = new Sqlite(join(dataDir, 'stockroom.db')).exec('begin immediate');
    return () => file.close();
  }
  const client = new pg.Client(databaseUrl);
  await client.connect();
  await client.query('begin; lock table users, migrations in exclusive mode');
  return () => client.end();
}
