import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { freePort } from '../../scripts/postgres-cluster.js';
import { startApp } from '../support/app.js';
import { Client } from '../support/client.js';
import { postgresUrl, sqlitePlace, tempFolder } from '../support/place.js';
import { launch, startServer, until } from '../support/process.js';

const KEY = 'only-for-these-tests';

const linesOf = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

async function droppedBy(client) {
  const metrics = await (await client.fetch('/metrics')).text();
  return Number(/^stockroom_log_lines_dropped_total (\d+)/m.exec(metrics)[1]);
}

/** Every request is either a line or counted in a notice. */
function accountOf(text) {
  const lines = linesOf(text);
  const dropped = lines.reduce((sum, line) => sum + (line.dropped ?? 0), 0);
  return { dropped, requests: dropped + lines.filter(({ msg }) => msg === 'request').length };
}

test('the log names the operation and the actor, and nothing else of theirs', async () => {
  const app = await startApp();
  const [customer, reader] = [await app.addCustomer({ name: 'Ada Quill' }), await app.addKey('READER')];
  for (const client of [customer, reader, app.anonymous]) await client.send('query Shelf { __typename }');
  await app.close();
  expect(linesOf(app.log.slice(-3).join('')).map(({ operation, actor }) => [operation, actor])).toEqual([
    ['Shelf', { kind: 'CUSTOMER', id: customer.user.id }],
    ['Shelf', { kind: 'API_KEY', id: reader.keyId }],
    ['Shelf', { kind: 'ANONYMOUS' }],
  ]);
  for (const secret of ['Ada Quill', customer.token, reader.token, app.token])
    expect(app.log.join('')).not.toContain(secret);
});

// The engine makes no difference, and prlimit is Linux's.
describe.runIf(!postgresUrl && process.platform === 'linux')('standard output', () => {
  test('a reader that pauses costs lines, and no answers', async () => {
    const server = await startServer(sqlitePlace());
    server.child.stdout.pause();
    let sent = 0;
    do {
      await Promise.all(
        Array.from({ length: 200 }, () => server.get(`query ${'N'.repeat(200)} { __typename }`)),
      );
      sent += 201;
    } while ((await droppedBy(server)) === 0 && sent < 10_000);

    server.child.stdout.resume();
    await until(() => server.output.stdout.includes('log lines were dropped'));
    const dropped = await droppedBy(server);
    const { code, stdout } = await server.kill('SIGTERM');
    expect([code, accountOf(stdout)]).toEqual([0, { dropped, requests: sent + 1 }]);
  });

  test('a full disk costs lines, and leaves no half of one', async () => {
    const [file, port] = [join(tempFolder(), 'log'), await freePort()];
    const { child, kill } = launch(['serve', '--port', `${port}`], {
      place: sqlitePlace(),
      env: { STOCKROOM_ADMIN_KEY: KEY, LOG: file },
      command: ['sh', '-c', 'exec "$@" > "$LOG"', 'sh', process.execPath, resolve('dist/cli/main.js')],
    });
    const log = () => readFileSync(file, 'utf8');
    const limitFiles = (bytes) =>
      execFileSync('prlimit', [`--pid=${child.pid}`, `--fsize=${bytes}:unlimited`]);
    const server = new Client(`http://127.0.0.1:${port}`, KEY);
    await until(() => log().includes('\n'));

    limitFiles(log().length + 20);
    let sent = 0;
    await until(async () => (sent++, (await droppedBy(server)) >= 5));
    limitFiles('unlimited');
    expect((await server.fetch('/health')).status).toBe(200);
    expect((await kill('SIGTERM')).code).toBe(0);
    const { dropped, requests } = accountOf(log());
    expect([dropped >= 5, requests]).toEqual([true, sent + 1]);
  });

  test('a reader that has gone does not end the server', async () => {
    const server = await startServer(sqlitePlace());
    server.child.stdout.destroy();
    await until(() => droppedBy(server));
    expect((await server.kill('SIGTERM')).code).toBe(0);
  });
});
