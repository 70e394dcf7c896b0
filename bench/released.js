import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { environmentOf, startProgram } from './servers.js';
import { copyOf, csvOf, made } from './stores.js';

const COMMIT = 'de0e3d4b0434ca9222d8c3c5dc6a8fef2ee8f073';
const ROOT = join(import.meta.dirname, '..');

/** Version 1.0.0, built from git's history with today's libraries. */
async function releasedMain() {
  const folder = await made('released', (path) => {
    mkdirSync(path);
    execFileSync('sh', ['-c', 'git archive "$0" | tar -x -C "$1"', COMMIT, path], { cwd: ROOT });
    symlinkSync(join(ROOT, 'node_modules'), join(path, 'node_modules'));
    execFileSync(join(ROOT, 'node_modules/.bin/tsc'), { cwd: path });
  });
  return join(folder, 'dist/cli/main.js');
}

/** The release, on a store of its own format with that many users and products. */
export async function startReleased(rows) {
  const main = await releasedMain();
  const dataDir = await made(`released-store-${rows}`, async (folder) => {
    for (const kind of ['users', 'products'])
      execFileSync(process.execPath, [main, 'import', kind, await csvOf(kind, rows)], {
        env: environmentOf({ dataDir: folder }),
        stdio: 'pipe',
      });
  });
  return startProgram(main, copyOf({ dataDir }));
}
