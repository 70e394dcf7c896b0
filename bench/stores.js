import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { productAt, userAt, writeCsv } from './data.js';
import { environmentOf, STOCKROOM } from './servers.js';

/** BENCH_ROWS shrinks the run for a quick look. */
export const LARGE = Number(process.env.BENCH_ROWS ?? 1_000_000);
export const SMALL = LARGE / 10;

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
  execFileSync(process.execPath, [STOCKROOM, ...args], {
    cwd: scratch,
    env: environmentOf(place),
    stdio: 'pipe',
  });

export const csvOf = (kind, rows) =>
  made(`${kind}-${rows}.csv`, (path) => writeCsv(path, kind === 'users' ? userAt : productAt, rows));

/** A SQLite store that must only be read. */
export async function storeOf(users, products) {
  const dataDir = await made(`store-${users}-${products}`, async (folder) => {
    for (const [kind, rows] of Object.entries({ users, products }))
      stockroom({ dataDir: folder }, 'import', kind, await csvOf(kind, rows));
  });
  return { dataDir };
}

export const emptyPlace = () => ({ dataDir: mkdtempSync(join(scratch, 'place-')) });

export function copyOf({ dataDir }) {
  const copy = emptyPlace();
  cpSync(dataDir, copy.dataDir, { recursive: true });
  return copy;
}

export const discard = ({ dataDir }) => rmSync(dataDir, { recursive: true });
