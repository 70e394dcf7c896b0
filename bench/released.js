import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { made } from './stores.js';

const COMMIT = 'de0e3d4b0434ca9222d8c3c5dc6a8fef2ee8f073';
const ROOT = join(import.meta.dirname, '..');

/** Version 1.0.0, built from git's history with today's libraries. */
export async function released() {
  const folder = await made('released', (path) => {
    mkdirSync(path);
    execFileSync('sh', ['-c', 'git archive "$0" | tar -x -C "$1"', COMMIT, path], { cwd: ROOT });
    symlinkSync(join(ROOT, 'node_modules'), join(path, 'node_modules'));
    execFileSync(join(ROOT, 'node_modules/.bin/tsc'), { cwd: path });
  });
  return { name: 'released', main: join(folder, 'dist/cli/main.js') };
}
