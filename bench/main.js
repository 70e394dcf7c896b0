import { cpus, totalmem } from 'node:os';
import { answers } from './parts/answers.js';
import { busyImport } from './parts/busy-import.js';
import { delivery } from './parts/delivery.js';
import { facets } from './parts/facets.js';
import { files, filesOnPostgres } from './parts/files.js';
import { history } from './parts/history.js';
import { migration } from './parts/migration.js';
import { requests, requestsOnPostgres, richerReads } from './parts/requests.js';
import { growthOnPostgres, growthOnSqlite } from './parts/scale.js';
import { scans } from './parts/scans.js';
import { soak } from './parts/soak.js';
import { workbooks } from './parts/workbooks.js';

const PARTS = {
  requests,
  catalogue: richerReads,
  facets,
  files,
  workbooks,
  growth: growthOnSqlite,
  'postgres-requests': requestsOnPostgres,
  'postgres-files': filesOnPostgres,
  'postgres-growth': growthOnPostgres,
  scans,
  answers,
  'busy-import': busyImport,
  history,
  delivery,
  migration,
  soak,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (chosen.some((name) => !(name in PARTS)))
  throw new Error(`The parts are: ${Object.keys(PARTS).join(', ')}.`);
// Exiting is what stops the servers and removes the files.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 1024 ** 3)} GB, Node.js ${process.version}`,
);
for (const name of chosen) await PARTS[name]();
