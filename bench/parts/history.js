import { equal } from 'node:assert';
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { timed } from '../load.js';
import { printTable } from '../report.js';
import { startStockroom } from '../servers.js';
import { csvOf, discard, emptyPlace, SMALL } from '../stores.js';

const SINGLE_WRITES = Math.min(SMALL, 5000);

const read = ({ dataDir }, query) => {
  const file = new Sqlite(join(dataDir, 'stockroom.db'), { readonly: true });
  const values = file.prepare(query).pluck().all();
  file.close();
  return values;
};

/** The log's tables and their indexes. */
const logBytes = (place) =>
  read(
    place,
    `select sum(pgsize) from dbstat join sqlite_schema using (name) where tbl_name in ('changes', 'change_sets')`,
  )[0];

async function onFreshServer(place, work) {
  const server = await startStockroom(place);
  return work(server).finally(() => server.stop());
}

async function logged(place, label, count, write) {
  return onFreshServer(place, async (server) => {
    const before = logBytes(place);
    await write(server);
    const [{ id }] = (await server.graphql('{ changeSets(last: 1) { nodes { id } } }')).nodes;
    return { id, label, row: [label, count, (logBytes(place) - before) / count] };
  });
}

function undone(place, { id, label }, dryRun) {
  return onFreshServer(place, async (server) => {
    const before = server.memory();
    const mutation = `mutation { undo(changeSetId: "${id}", dryRun: ${dryRun}) { undone } }`;
    const { seconds } = await timed(async () => equal((await server.graphql(mutation)).undone, SMALL));
    return [dryRun ? `${label}, dry run` : label, seconds, server.peakMemory() - before];
  });
}

export async function history() {
  const [place, file] = [emptyPlace(), await csvOf('products', SMALL)];
  const upload = (body) => async (server) => {
    const report = await server.request('/imports/products', body(), 'text/csv');
    equal(report.skipped, 0, JSON.stringify(report));
  };
  const prices = () =>
    ['id,price', ...read(place, 'select id from products').map((id) => `${id},99999`)].join('\n');

  const created = await logged(
    place,
    'Import of new products',
    SMALL,
    upload(() => createReadStream(file)),
  );
  const repriced = await logged(place, 'Import of new prices', SMALL, upload(prices));
  const undos = [
    await undone(place, repriced, true),
    await undone(place, repriced, false),
    await undone(place, created, false),
  ];
  const single = await logged(place, 'createUser', SINGLE_WRITES, async (server) => {
    for (let index = 0; index < SINGLE_WRITES; index++)
      await server.graphql(
        `mutation { createUser(input: { email: "u${index}@example.com", name: "U", age: 30 }) { id } }`,
      );
  });

  printTable(
    'Size of the change log, on SQLite',
    ['Work', 'Changes', 'Bytes per change'],
    [created.row, repriced.row, single.row],
  );
  printTable(
    `Undo of ${SMALL.toLocaleString('en')} rows, on SQLite`,
    ['Change set', 'Seconds', 'Added memory, MB'],
    undos,
  );
  discard(place);
}
