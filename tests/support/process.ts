import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { Client } from './client.js';
import { tempFolder } from './place.js';

const MAIN = resolve('dist/cli/main.js');

export const until = (condition) => expect.poll(condition, { timeout: 60_000, interval: 5 }).toBeTruthy();

/** Runs the built command with nothing of this process's environment but the PATH. */
export function launch(
  args,
  { place = {}, env = {}, cwd = tempFolder(), command = [process.execPath, MAIN] } = {},
) {
  const child = spawn(command[0], [...command.slice(1), ...args], {
    cwd,
    env: {
      PATH: process.env.PATH,
      STOCKROOM_DATA_DIR: place.dataDir,
      DATABASE_URL: place.databaseUrl,
      ...env,
    },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  const kill = (signal = 'SIGKILL') => (child.kill(signal), ended);
  onTestFinished(() => kill());
  return { child, output, ended, kill };
}

export function runCommand(args, { input, ...options } = {}) {
  const { child, ended } = launch(args, options);
  child.stdin.end(input);
  return ended;
}

/** A server in a process of its own, and an admin's client for it. */
export async function startServer(place, args = [], options = {}) {
  const server = launch(['serve', '--port', '0', ...args], { place, ...options });
  await until(() => server.output.stdout.includes('\n') || server.output.stderr);
  expect(server.output.stderr).toBe('');
  const { url } = JSON.parse(server.output.stdout.split('\n')[0]);
  const key =
    options.env?.STOCKROOM_ADMIN_KEY ?? readFileSync(join(place.dataDir, 'admin.key'), 'utf8').trim();
  return Object.assign(new Client(url, key), server);
}

export const twoServers = (place) => Promise.all([startServer(place), startServer(place)]);
