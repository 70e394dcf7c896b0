import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

// Debian keeps the server's programs off the PATH.
const DEBIAN = '/usr/lib/postgresql';

function binFolder() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
  const folders = [
    ...process.env.PATH.split(delimiter),
    ...versions.map((version) => join(DEBIAN, version, 'bin')),
  ];
  const found = folders.find((folder) => existsSync(join(folder, 'initdb')));
  if (!found) throw new Error('PostgreSQL is not installed: there is no initdb on the PATH.');
  return found;
}

// PostgreSQL refuses to run as root.
export function account() {
  if (process.getuid?.() !== 0) return {};
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'postgres'])));
  return { uid, gid };
}

export function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

/** A throw-away cluster on loopback. Its locale is not C, so that anything that leans on collation shows. */
export async function startCluster(settings = {}) {
  const bin = binFolder();
  const owner = account();
  const folder = mkdtempSync(join(tmpdir(), 'stockroom-pg-'));
  if (owner.uid) chownSync(folder, owner.uid, owner.gid);
  const run = (program, ...args) =>
    execFileSync(join(bin, program), ['-D', join(folder, 'data'), ...args], {
      ...owner,
      cwd: folder,
      stdio: 'pipe',
    });
  const port = await freePort();
  const options = Object.entries({
    port,
    listen_addresses: '127.0.0.1',
    unix_socket_directories: folder,
    ...settings,
  }).map(([name, value]) => `-c ${name}=${value}`);

  run(
    'initdb',
    '--username=postgres',
    '--auth=trust',
    '--encoding=UTF8',
    '--no-sync',
    '--locale=C.UTF-8',
    '--locale-provider=icu',
    '--icu-locale=en-US',
  );
  const cluster = {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    start: () => run('pg_ctl', 'start', '--wait', '--log', join(folder, 'log'), '-o', options.join(' ')),
    crash: () => run('pg_ctl', 'stop', '--wait', '--mode=immediate'),
    remove() {
      if (existsSync(join(folder, 'data', 'postmaster.pid'))) cluster.crash();
      rmSync(folder, { recursive: true });
    },
  };
  cluster.start();
  return cluster;
}
