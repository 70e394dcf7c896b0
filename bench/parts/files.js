import { deepEqual, equal } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { closeSync, createReadStream, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cycling, load, median, timed } from '../load.js';
import { callsOf } from '../operations.js';
import { onPostgres } from '../postgres.js';
import { released } from '../released.js';
import { printTable } from '../report.js';
import { startStockroom } from '../servers.js';
import { copyOf, csvOf, discard, LARGE, ROUNDS, SMALL, storeOf } from '../stores.js';

const EXPORTS_PER_ROUND = 3;

/** Runs the job on a fresh server that reads have warmed. */
async function onServer(place, job) {
  const server = await startStockroom(place);
  await load(server, cycling(callsOf(server, 'product', SMALL)), { clients: 4, seconds: 1 });
  const before = server.memory();
  const { seconds } = await timed(() => job(server));
  const addedMemory = server.peakMemory() - before;
  await server.stop();
  return { seconds, addedMemory };
}

const importing = (place, file, counts) =>
  onServer(place, async (server) => {
    const { created, updated } = await server.request('/imports/users', createReadStream(file), 'text/csv');
    deepEqual({ created, updated }, counts);
  });

async function exporting(place, file) {
  const result = await onServer(place, (server) => server.graphql('mutation { exportUsers { rowCount } }'));
  equal(readFileSync(join(place.dataDir, 'exports/users.csv')).compare(readFileSync(file)), 0);
  return result;
}

async function sqlite3({ dataDir }) {
  const query = 'select email, name, age, role from users order by id';
  const out = openSync(join(dataDir, 'baseline.csv'), 'w');
  const args = ['-csv', '-header', join(dataDir, 'stockroom.db'), query];
  return timed(() => execFileSync('sqlite3', args, { stdio: ['ignore', out] })).finally(() => closeSync(out));
}

/** Gathers measurements under their labels, and prints each label's median time and largest memory. */
function results() {
  const all = new Map();
  return {
    add: (label, result) => all.set(label, [...(all.get(label) ?? []), result]),
    print: (title) =>
      printTable(
        title,
        ['Work', 'Seconds', 'Added memory, MB'],
        [...all].map(([label, each]) => [
          label,
          median(each.map(({ seconds }) => seconds)),
          Math.max(...each.map(({ addedMemory }) => addedMemory)) || '',
        ]),
      ),
  };
}

const [NEW, AGAIN] = [
  { created: LARGE, updated: 0 },
  { created: 0, updated: LARGE },
];

export async function files() {
  const file = await csvOf('users', LARGE);
  const stores = [await storeOf(0, SMALL), await storeOf(0, SMALL, await released())];
  const { add, print } = results();
  for (let round = 0; round < ROUNDS; round++) {
    const [now, then] = stores.map(copyOf);
    add('Import', await importing(now, file, NEW));
    add('Import on 1.0', await importing(then, file, NEW));
    add('The same file again', await importing(now, file, AGAIN));
    for (let count = 0; count < EXPORTS_PER_ROUND; count++) {
      add('Export', await exporting(now, file));
      add('Export on 1.0', await exporting(then, file));
      add('`sqlite3 -csv`', await sqlite3(now));
    }
    [now, then].forEach(discard);
  }
  print(`${LARGE.toLocaleString('en')} users on SQLite`);
}

export async function filesOnPostgres() {
  const file = await csvOf('users', LARGE);
  const { add, print } = results();
  await onPostgres([await storeOf(0, SMALL)], async ([place]) => {
    add('Import', await importing(place, file, NEW));
    add('The same file again', await importing(place, file, AGAIN));
    add('Export', await exporting(place, file));
  });
  print(`${LARGE.toLocaleString('en')} users on PostgreSQL`);
}
