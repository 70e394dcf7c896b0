import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { once } from 'node:events';
import { request } from 'node:http';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { startApp } from '../../support/app.js';
import { Client, download } from '../../support/client.js';
import { tempFolder } from '../../support/place.js';
import { launch, until } from '../../support/process.js';

const NGINX = '/usr/sbin/nginx';
const [, EXAMPLE] = /```nginx\n(.*?)```/s.exec(readFileSync('docs/proxy.md', 'utf8'));
// nginx's own defaults: HTTP/1.0 to the server, after the whole body has been stored.
const DEFAULTS = EXAMPLE.replace(/^ *proxy_(http_version|request_buffering|set_header Connection).*$/gm, '');
const BODY = Buffer.alloc(8 * 1024 ** 2, ' ');

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** An admin's client for a server behind nginx. */
async function behindNginx(example) {
  const app = await startApp({ trustProxy: ['127.0.0.1'] });
  const [cwd, port] = [tempFolder(), await freePort()];
  const site = example
    .replace('listen 8080', `listen 127.0.0.1:${port}`)
    .replace('http://127.0.0.1:4000', app.url);
  const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  writeFileSync(
    join(cwd, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${folders.join(' ')} ${site} }`,
  );
  const nginx = launch(['-p', cwd, '-c', 'nginx.conf', '-e', 'stderr'], { cwd, command: [NGINX] });
  await until(() => existsSync(join(cwd, 'nginx.pid')) || nginx.output.stderr);
  expect(nginx.output.stderr).toBe('');
  return new Client(`http://127.0.0.1:${port}`, app.token);
}

function statusOfUpload(url, headers) {
  return new Promise((resolve, reject) => {
    const upload = request(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
    });
    upload.on('error', reject).end(BODY);
    upload.on('response', ({ statusCode }) => {
      resolve(statusCode);
      upload.destroy();
    });
  });
}

test('a refused request can finish sending on a connection that is to be closed', async () => {
  const { port } = new URL((await startApp()).url);
  const socket = connect({ host: '127.0.0.1', port, allowHalfOpen: true });
  onTestFinished(() => void socket.destroy());
  socket.write(`POST /imports/users HTTP/1.0\r\ncontent-length: ${BODY.length}\r\n\r\n`);
  expect(String((await once(socket, 'data'))[0])).toMatch(/^HTTP\/1.1 401/);
  expect(await once(socket.end(BODY), 'close')).toEqual([false]);
});

describe.skipIf(!existsSync(NGINX) && !process.env.CI)('behind nginx', () => {
  test.each([
    ["the docs' example", EXAMPLE],
    ["nginx's defaults", DEFAULTS],
  ])('refusals of large bodies arrive as they are, with %s', async (_, example) => {
    const { url } = await behindNginx(example);
    for (let repeat = 0; repeat < 8; repeat++) {
      expect([
        await statusOfUpload(`${url}/imports/users`),
        await statusOfUpload(`${url}/graphql`),
        await statusOfUpload(`${url}/graphql`, { authorization: 'Bearer wrong' }),
      ]).toEqual([401, 413, 401]);
    }
  });

  test('uploads and sockets pass, links keep their port, and a forged host counts for nothing', async () => {
    const proxy = await behindNginx(EXAMPLE);
    expect(await proxy.upload('products', 'name,price\nKettle,1')).toMatchObject({ status: 200, created: 1 });
    const file = await proxy.get(
      'mutation { exportProducts(columns: [NAME]) { downloadUrl } }',
      {},
      { 'x-forwarded-host': 'forged.invalid' },
    );
    expect(new URL(file.downloadUrl).origin).toBe(proxy.url);
    expect(String(await download(file))).toBe('name\r\nKettle\r\n');

    const socket = new WebSocket(`${proxy.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
    await once(socket, 'open');
    socket.terminate();
  });
});
