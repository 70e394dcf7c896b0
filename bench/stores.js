import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fullProductAt, productAt, userAt, writeCsv } from './data.js';
import { CURRENT, environmentOf } from './servers.js';

/** BENCH_ROWS shrinks the run for a quick look. */
export const LARGE = Number(process.env.BENCH_ROWS ?? 1_000_000);
export const SMALL = LARGE / 10;
/** Of the measurements that take minutes. */
export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);

const scratch = mkdtempSync(join(tmpdir(), 'stockroom-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** BENCH_DIR keeps the generated files and stores for the next run. */
const kept = process.env.BENCH_DIR ?? scratch;
mkdirSync(kept, { recursive: true });

export async function made(name, make) {
  const path = join(kept, name);
  if (existsSync(path)) return path;
  console.error(`Making ${name}`);
  rmSync(`${path}.unfinished`, { recursive: true, force: true });
  await make(`${path}.unfinished`);
  renameSync(`${path}.unfinished`, path);
  return path;
}

export const stockroom = (place, ...args) =>
  execFileSync(process.execPath, [(place.program ?? CURRENT).main, ...args], {
    cwd: scratch,
    env: environmentOf(place),
    stdio: 'pipe',
  });

const RECORDS = { users: userAt, products: productAt, catalogue: fullProductAt };

export const csvOf = (kind, rows) =>
  made(`${kind}-${rows}.csv`, (path) => writeCsv(path, RECORDS[kind], rows));

/** A SQLite store that must only be read, in the format of the program that its place names. */
async function filled(program, counts) {
  const dataDir = await made([program.name, ...Object.entries(counts).flat()].join('-'), async (folder) => {
    for (const [kind, rows] of Object.entries(counts)) {
      const records = kind === 'users' ? kind : 'products';
      stockroom({ dataDir: folder, program }, 'import', records, await csvOf(kind, rows));
    }
  });
  return { dataDir, program };
}

export const storeOf = (users, products, program = CURRENT) => filled(program, { users, products });

/** Products with descriptions, tags, images and variants. */
export const catalogueOf = (rows, program = CURRENT) => filled(program, { catalogue: rows });

export const emptyPlace = () => ({ dataDir: mkdtempSync(join(scratch, 'place-')) });

export function copyOf({ dataDir, program }) {
  const copy = { ...emptyPlace(), program };
  cpSync(dataDir, copy.dataDir, { recursive: true });
  return copy;
}

export const discard = ({ dataDir }) => rmSync(dataDir, { recursive: true });
