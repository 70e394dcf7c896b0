import { chmodSync, existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { freePort } from '../../scripts/postgres-cluster.js';
import { tempFolder } from './place.js';
import { launch, until } from './process.js';

export const pgbouncer = [...process.env.PATH.split(delimiter), '/usr/sbin']
  .map((folder) => join(folder, 'pgbouncer'))
  .find(existsSync);

/** The same place by way of PgBouncer in transaction mode, with two connections to the database. */
export async function behindPgbouncer(place) {
  const { hostname, port, username, password } = new URL(place.databaseUrl);
  const [folder, ownPort] = [tempFolder(), await freePort()];
  const login = `user=${username} ${password && `password=${decodeURIComponent(password)}`}`;
  const lines = [
    '[databases]',
    `* = host=${hostname} port=${port || 5432} ${login}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${ownPort}`,
    'unix_socket_dir =',
    'auth_type = any',
    'pool_mode = transaction',
    'default_pool_size = 2',
  ];
  chmodSync(folder, 0o755);
  writeFileSync(join(folder, 'pgbouncer.ini'), lines.join('\n'));
  // It refuses to run as root.
  const user = process.getuid() === 0 ? ['--user', 'nobody'] : [];
  const { output } = launch([...user, 'pgbouncer.ini'], { cwd: folder, command: [pgbouncer ?? 'pgbouncer'] });
  await until(() => output.stderr.includes('process up'));
  return {
    ...place,
    databaseUrl: Object.assign(new URL(place.databaseUrl), { host: `127.0.0.1:${ownPort}` }).href,
  };
}
