// Records what later versions must go on accepting: the schema, and a store of the newest format on each engine.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DEFAULT_SETTINGS } from '../dist/config/settings.js';
import { dataTables } from '../dist/db/copy-store.js';
import { MIGRATIONS } from '../dist/db/migrate.js';
import { usingDatabase } from '../dist/cli/setting-flags.js';
import { pruneHistory } from '../dist/features/history/history.service.js';
import { createApp } from '../dist/index.js';
import { startCluster } from './postgres-cluster.js';
import { ADMIN_KEY, clientOf } from './release/client.js';
import { fillStore } from './release/fill-store.js';
import { startListeners } from './release/listeners.js';
import { recordExchanges } from './release/record-exchanges.js';
import { schemaBreaks } from './release/schema-breaks.js';

const RELEASED_SCHEMA = 'tests/released/schema.graphql';

async function requireEveryTableFilled(db) {
  for (const table of await dataTables(db)) {
    if ((await db.raw(`select 1 from ${table} limit 1`)).length === 0)
      throw new Error(`Add a request to fillStore() that writes to ${table}.`);
  }
}

/** The store as it is now on both engines, by the ending of each one's file. */
async function snapshots(dataDir) {
  const stockroom = (...args) =>
    execFileSync(process.execPath, ['dist/cli/main.js', ...args, '--data-dir', dataDir], { env: {} });
  stockroom('backup', join(dataDir, 'frozen.db'));
  const cluster = await startCluster();
  try {
    stockroom('copy', '--to', cluster.url);
    const dump = execFileSync('pg_dump', ['--inserts', '--no-owner', cluster.url], { encoding: 'utf8' });
    return {
      'db.gz': gzipSync(readFileSync(join(dataDir, 'frozen.db'))),
      // Comments name the machine's build, and backslash commands are psql's own.
      'postgres.sql.gz': gzipSync(dump.replace(/^(--|\\).*\n/gm, '')),
    };
  } finally {
    cluster.remove();
  }
}

async function freezeStore(stem) {
  const dataDir = mkdtempSync(join(tmpdir(), 'stockroom-freeze-'));
  const onDatabase = (use) => usingDatabase({ ...DEFAULT_SETTINGS, dataDir }, use);
  const listeners = await startListeners();
  const settings = { dataDir, adminKey: ADMIN_KEY, port: 0, logLevel: 'silent', maxFailedLogins: 1 };
  const app = await createApp({ ...settings, ...listeners.settings });
  try {
    const client = clientOf(await app.listen());
    const filled = await fillStore(client, listeners, () => onDatabase((db) => pruneHistory(db, 0)));
    await onDatabase(requireEveryTableFilled);
    const files = await snapshots(dataDir);
    const exchanges = await recordExchanges(client, filled);
    const record = { frozenAt: Date.now(), adminKey: ADMIN_KEY, webhook: filled.webhook, exchanges };
    for (const [ending, content] of Object.entries({ ...files, json: `${JSON.stringify(record)}\n` }))
      writeFileSync(`${stem}.${ending}`, content);
  } finally {
    await app.close();
    listeners.close();
    rmSync(dataDir, { recursive: true });
  }
}

const schema = readFileSync('schema.graphql', 'utf8');
const breaks = schemaBreaks(readFileSync(RELEASED_SCHEMA, 'utf8'), schema);
if (breaks.length > 0) throw new Error(`The schema breaks the released one:\n${breaks.join('\n')}`);

const stem = `tests/released/${Object.keys(MIGRATIONS).at(-1)}`;
if (!existsSync(`${stem}.json`)) await freezeStore(stem);
writeFileSync(RELEASED_SCHEMA, schema);
