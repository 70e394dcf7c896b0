import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../scripts/postgres-cluster.js';

export const CURRENT = { name: 'current', main: join(import.meta.dirname, '../dist/cli/main.js') };
export const ADMIN_KEY = 'only-for-the-benchmark';

const running = new Set();
process.on('exit', () => running.forEach((child) => child.kill('SIGKILL')));

export const environmentOf = ({ dataDir, databaseUrl }) => ({
  PATH: process.env.PATH,
  NODE_ENV: 'production',
  STOCKROOM_DATA_DIR: dataDir,
  STOCKROOM_ADMIN_KEY: ADMIN_KEY,
  STOCKROOM_WEBHOOK_ALLOW: '127.0.0.1',
  DATABASE_URL: databaseUrl,
});

async function start(args, place) {
  const port = await freePort();
  const log = openSync(join(place.dataDir, 'server.log'), 'w');
  const child = spawn(process.execPath, args, {
    cwd: place.dataDir,
    env: { ...environmentOf(place), PORT: port },
    stdio: ['ignore', log, 'inherit'],
  });
  running.add(child);
  const url = `http://127.0.0.1:${port}`;
  for (let tries = 0; !(await fetch(url).catch(() => undefined)); tries++) {
    if (tries > 300) throw new Error(`${args[0]} did not start.`);
    await sleep(100);
  }
  const request = (path, body, type = 'application/json') =>
    fetch(url + path, {
      method: 'POST',
      body,
      duplex: 'half',
      headers: { authorization: `Bearer ${ADMIN_KEY}`, 'content-type': type },
    }).then((response) => response.json());
  const megabytes = (field) =>
    Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1]) /
    1024;
  return {
    port,
    key: ADMIN_KEY,
    request,
    async graphql(query, variables) {
      const { data, errors } = await request('/graphql', JSON.stringify({ query, variables }));
      if (errors) throw new Error(errors[0].message);
      return Object.values(data)[0];
    },
    memory: () => megabytes('VmRSS'),
    /** Without the pages of mapped files, which belong to the system's cache. */
    ownMemory: () => megabytes('RssAnon'),
    peakMemory: () => megabytes('VmHWM'),
    async stop() {
      child.kill();
      await once(child, 'exit');
      running.delete(child);
    },
  };
}

/** As shipped: access checks, limits and the default log are all on. */
export const startStockroom = (place, nodeFlags = []) =>
  start([...nodeFlags, (place.program ?? CURRENT).main, 'serve'], place);

export const startPeer = (name, place) => start([join(import.meta.dirname, 'peers', `${name}.js`)], place);
