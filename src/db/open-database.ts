import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CodedError, SetupError, systemCode } from '../errors.js';
import { makeFolder } from '../config/make-folder.js';
import type { Settings } from '../config/settings.js';
import type { OpenEngine } from './engine.js';
import { migrate } from './migrate.js';
import type { MigrationProgress } from './migrations/migration.js';
import { requireOwnStore } from './own-store.js';
import { adviceOn } from './postgres/advice.js';
import { checkPostgres, withTrigrams } from './postgres/check-postgres.js';
import { Store } from './store.js';

export type DatabaseSettings = Pick<Settings, 'dataDir' | 'databaseUrl' | 'poolSize' | 'statementTimeoutMs'>;

export interface Database {
  db: Store;
  close(): Promise<void>;
}

export const sqlitePath = ({ dataDir }: DatabaseSettings) => join(resolve(dataDir), 'stockroom.db');

/** For commands that only read: a mistyped folder must not pass for an empty store. */
export function requireExistingDatabase(settings: DatabaseSettings): void {
  if (settings.databaseUrl || existsSync(sqlitePath(settings))) return;
  throw new SetupError(`There is no database at ${sqlitePath(settings)}. Check --data-dir.`);
}

async function openEngine(settings: DatabaseSettings): Promise<OpenEngine> {
  const { databaseUrl, poolSize, statementTimeoutMs } = settings;
  if (databaseUrl) {
    const { openPostgres } = await import('./postgres/open-postgres.js');
    return openPostgres(databaseUrl, poolSize, statementTimeoutMs);
  }
  const { openSqlite } = await import('./sqlite/open-sqlite.js');
  makeFolder(settings.dataDir, 0o700);
  return openSqlite(sqlitePath(settings), statementTimeoutMs);
}

/** Connects without migrating, for a thread whose process has already opened the database. */
export async function connect(settings: DatabaseSettings): Promise<Database> {
  const opened = await openEngine(settings);
  return { db: new Store(opened.connection), close: () => opened.close() };
}

async function prepare(db: Store, progress: MigrationProgress): Promise<void> {
  await requireOwnStore(db);
  if (db.engine.name === 'sqlite') return migrate(db, progress);
  await checkPostgres(db, progress);
  await withTrigrams(db, (tx) => migrate(tx, progress));
}

export async function openDatabase(
  settings: DatabaseSettings,
  progress: MigrationProgress = console.error,
): Promise<Database> {
  let database: Database | undefined;
  try {
    database = await connect(settings);
    await prepare(database.db, progress);
    return database;
  } catch (error) {
    await database?.close();
    if (error instanceof SetupError) throw error;
    const cause = (error instanceof CodedError ? (error.cause ?? error) : error) as Error;
    const place = settings.databaseUrl
      ? 'the PostgreSQL database'
      : `the database in the data folder ${resolve(settings.dataDir)}`;
    const failure = `Cannot open ${place}: ${cause.message || systemCode(cause)}`;
    const advice = adviceOn(cause);
    throw new SetupError(advice ? `${failure}. ${advice}` : failure);
  }
}
