import { equal } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { closeSync, createReadStream, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cycling, load, median, percentile, timed } from '../load.js';
import { callsOf } from '../operations.js';
import { printTable } from '../report.js';
import { environmentOf, startStockroom } from '../servers.js';
import { copyOf, csvOf, discard, LARGE, SMALL, storeOf } from '../stores.js';

const READERS = 4;
const ROUNDS = 3;

const p99 = ({ latencies }) => percentile(latencies, 0.99);

/** Runs the job on a fresh server that reads have warmed, alone or with reads going on. */
async function onServer(place, job, withReads) {
  const server = await startStockroom(place);
  const reads = cycling(callsOf(server, 'product', SMALL));
  const read = (options) => load(server, reads, { clients: READERS, ...options });
  await read({ seconds: withReads ? 5 : 2 });
  const quiet = withReads && p99(await read({ seconds: 5 }));
  const before = server.memory();
  const running = timed(() => job(server));
  const busy = withReads && p99(await read({ seconds: 600, until: running }));
  const result = { seconds: (await running).seconds, addedMemory: server.peakMemory() - before, quiet, busy };
  await server.stop();
  return result;
}

async function compare(label, { baseline, ours }) {
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push({ baseline: await baseline(), ...(await ours(false)) });
  const [seconds, theirs] = ['seconds', 'baseline'].map((figure) =>
    median(rounds.map((round) => round[figure])),
  );
  const { quiet, busy } = await ours(true);
  return [
    label,
    seconds,
    theirs,
    seconds / theirs,
    Math.max(...rounds.map(({ addedMemory }) => addedMemory)),
    quiet,
    busy,
    busy / quiet,
  ];
}

const HEADER = [
  'Work',
  'Stockroom, s',
  'Baseline, s',
  'Ratio',
  'Added memory, MB',
  'Read p99 alone, ms',
  'During, ms',
  'Ratio',
];

export async function exporting() {
  const place = copyOf(await storeOf(LARGE, SMALL));
  const query = 'select email, name, age, role from users order by id';
  const row = await compare(`Export of ${LARGE.toLocaleString('en')} users`, {
    async baseline() {
      const out = openSync(join(place.dataDir, 'baseline.csv'), 'w');
      const { seconds } = await timed(() =>
        execFileSync('sqlite3', ['-csv', '-header', join(place.dataDir, 'stockroom.db'), query], {
          stdio: ['ignore', out],
        }),
      );
      closeSync(out);
      return seconds;
    },
    ours: (withReads) =>
      onServer(place, (server) => server.graphql('mutation { exportUsers { rowCount } }'), withReads),
  });
  equal(
    readFileSync(join(place.dataDir, 'exports/users.csv')).compare(readFileSync(await csvOf('users', LARGE))),
    0,
  );
  printTable('Export, against sqlite3 -csv', HEADER, [row]);
  discard(place);
}

export async function importing() {
  const [file, store] = [await csvOf('users', LARGE), await storeOf(0, SMALL)];
  async function inCopy(work) {
    const place = copyOf(store);
    return work(place).finally(() => discard(place));
  }
  const bare = (place) =>
    execFileSync(process.execPath, [join(import.meta.dirname, '../peers/bare-import.js'), file], {
      env: environmentOf(place),
    });
  const upload = async (server) =>
    equal((await server.request('/imports/users', createReadStream(file), 'text/csv')).created, LARGE);
  const row = await compare(`Import of ${LARGE.toLocaleString('en')} users`, {
    baseline: () => inCopy(async (place) => (await timed(() => bare(place))).seconds),
    ours: (withReads) => inCopy((place) => onServer(place, upload, withReads)),
  });
  printTable('Import, against csv-parse and batched inserts', HEADER, [row]);
}
