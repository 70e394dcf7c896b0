import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { download } from '../support/client.js';
import * as op from '../support/generated/operations.js';
import { tempFolder } from '../support/place.js';
import { startServer } from '../support/process.js';

test('the tarball holds only what runs, and works when installed in an empty folder', async () => {
  const cwd = tempFolder();
  const run = (program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  const tarball = run('npm', 'pack', '--silent', resolve('.')).trim().split('\n').at(-1);
  const files = run('tar', '-tf', tarball)
    .trim()
    .split('\n')
    .map((path) => path.replace('package/', ''));
  expect(files.filter((path) => !/^dist\/.*\.js$|^dist\/(admin|playground)\//.test(path)).sort()).toEqual([
    'LICENSE',
    'README.md',
    'dist/app.d.ts',
    'dist/config/settings.d.ts',
    'dist/index.d.ts',
    'package.json',
    'schema.graphql',
  ]);

  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  run('npm', 'install', `./${tarball}`);
  const server = await startServer({ dataDir: join(cwd, 'data') }, ['--demo'], {
    cwd,
    command: [join(cwd, 'node_modules/.bin/stockroom')],
  });
  for (const path of ['/', '/admin', '/playground/main.js', '/playground/main.css'])
    expect((await server.fetch(path)).status).toBe(200);
  expect((await download(await server.get(op.ExportUsersDocument))).toString()).toContain(
    'buyer@example.com,Sample Buyer,34,buyer\r\n',
  );

  const page = await (await server.fetch('/admin')).text();
  const assets = [...page.matchAll(/(?:src|href)="([^"]+\.(?:js|css))"/g)].map(([, path]) => `/${path}`);
  const statuses = await Promise.all(assets.map(async (path) => (await server.fetch(path)).status));
  expect(new Set(statuses)).toEqual(new Set([200]));
  const workbook = await download(
    await server.get('mutation { exportProducts(format: XLSX) { downloadUrl } }'),
  );
  expect(await server.upload('products', workbook)).toMatchObject({ created: 0, unchanged: 18, skipped: 0 });

  writeFileSync(join(cwd, 'embed.ts'), /```ts\n(.*?)```/s.exec(readFileSync('docs/settings.md', 'utf8'))[1]);
  run(
    resolve('node_modules/.bin/tsc'),
    'embed.ts',
    '--strict',
    '--module',
    'nodenext',
    '--types',
    'node',
    '--typeRoots',
    resolve('node_modules/@types'),
  );
  expect(run(process.execPath, 'embed.js')).toBe('{"data":{"users":{"totalCount":5}}}\n');
});
