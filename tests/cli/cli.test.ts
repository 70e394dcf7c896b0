import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newPlace, runSql, tempFolder } from '../support/place.js';
import { launch, runCommand, startServer, until } from '../support/process.js';

const USERS = 'email,name,age,role\r\na@example.com,Åsa,30,\r\n';
const oneLine = (text) => ({
  code: 2,
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^.*${text}.*\\n$`)),
});

test('the first start makes a private admin key, which a log never shows and a restart keeps', async () => {
  const place = await newPlace();
  const first = await startServer(place, ['--demo']);
  const keyFile = join(place.dataDir, 'admin.key');
  await first.addUser();
  const { code, stdout } = await first.kill('SIGTERM');
  expect([code, statSync(keyFile).mode & 0o777]).toEqual([0, 0o600]);
  expect(stdout).toContain(keyFile);
  expect(stdout).not.toContain(first.token);
  const second = await startServer(place, ['--demo']);
  expect([second.token, await second.count('users')]).toEqual([first.token, 6]);
});

test('SIGTERM lets an open request finish', async () => {
  const server = await startServer(await newPlace());
  const { readable, writable } = new TransformStream();
  const writer = writable.getWriter();
  const upload = server.upload('users', readable);
  await writer.write(Buffer.from(USERS));
  await server.count('users');
  const ended = server.kill('SIGTERM');
  await until(() =>
    server.fetch('/health').then(
      () => false,
      () => true,
    ),
  );
  await writer.close();
  expect([(await upload).created, (await ended).code]).toEqual([1, 0]);
});

test('stopping npm start stops the server', async () => {
  const server = await startServer(await newPlace(), [], {
    cwd: '.',
    command: ['sh', '-c', 'shift; exec npm start --silent -- "$@"', 'sh'],
  });
  await server.kill('SIGTERM');
  await expect(server.fetch('/health')).rejects.toThrow();
});

test('a flag wins over the environment, and that over .env', async () => {
  const cwd = tempFolder();
  writeFileSync(
    join(cwd, '.env'),
    'STOCKROOM_MAX_ALIASES=1\nSTOCKROOM_MAX_QUERY_DEPTH=1\nSTOCKROOM_MAX_QUERY_COST=1\n',
  );
  const env = {
    STOCKROOM_MAX_QUERY_DEPTH: '2',
    STOCKROOM_MAX_QUERY_COST: '2',
    STOCKROOM_ADMIN_KEY: 'a-key-of-16-chars',
  };
  const server = await startServer(await newPlace(), ['--max-query-cost', '3'], { cwd, env });
  const maxOf = async (query) => (await server.anonymous.send(query)).errors[0].extensions.max;
  expect([
    await maxOf('{ a: x b: x }'),
    await maxOf('{ a { b { c } } }'),
    await maxOf('{ a b c d }'),
    await server.count('users'),
  ]).toEqual([1, 2, 3, 0]);
});

test('a start that cannot work says why in one line, without secrets, and exits with 2', async () => {
  const place = await newPlace();
  const running = await startServer(place);
  const serve = (args, env) => runCommand(['serve', '--port', '0', ...args], { place, env });
  const [port, key, flag, taken, folder, down] = await Promise.all([
    serve(['--port', 'eighty']),
    serve([], { STOCKROOM_ADMIN_KEY: 'hunter2' }),
    serve(['--nonsense']),
    serve(['--port', new URL(running.url).port]),
    serve(['--data-dir', join(place.dataDir, 'admin.key', 'inside')]),
    // The server above speaks HTTP, so this reaches only our own port and fails.
    serve(['--database-url', `postgres://user:hunter2@${new URL(running.url).host}/none`]),
  ]);
  expect([port, key, flag, taken, folder, down]).toEqual(
    ['--port', 'STOCKROOM_ADMIN_KEY', '--nonsense', 'already in use', 'data folder', 'PostgreSQL'].map(
      oneLine,
    ),
  );
  expect(key.stderr + down.stderr).not.toContain('hunter2');

  expect(await serve(['--data-dir', '/proc/none/data'])).toEqual(oneLine('data folder'));

  await runSql(place, "insert into migrations values ('999-from-the-future')");
  expect(await serve([])).toEqual(oneLine('newer.*999-from-the-future'));
});

test('import reads files and standard input, and keeps standard output for --json', async () => {
  const [place, cwd] = [await newPlace(), tempFolder()];
  const run = (args, input) => runCommand(['import', 'users', ...args], { place, cwd, input });
  writeFileSync(join(cwd, 'mixed.csv'), 'Mail to,name,age\nb@example.com,B,30\nc@example.com,C,\x1b[2J\n');
  const mixed = ['mixed.csv', '--map', 'Mail to=email'];

  expect(await run(['-'], USERS)).toEqual({
    code: 0,
    stdout: '',
    stderr: expect.stringContaining('\n1 created, 0 updated, 0 skipped.\n'),
  });
  expect(await run(mixed)).toEqual({
    code: 1,
    stdout: '',
    stderr:
      'row\tcolumn\tvalue\treason\n3\tage\t\\u001b[2J\tMust be a whole number\nstockroom: Nothing was imported.\n',
  });
  expect(JSON.parse((await run([...mixed, '--json'])).stdout)).toMatchObject({
    detail: [{ loc: ['row', 3, 'age'] }],
  });
  const rehearsal = await run([...mixed, '--on-error', 'skip', '--dry-run', '--json']);
  expect([rehearsal.code, rehearsal.stderr, JSON.parse(rehearsal.stdout)]).toMatchObject([
    0,
    '',
    { created: 1, skipped: 1 },
  ]);
  expect(await run(['absent.csv'])).toEqual(oneLine('absent.csv'));
  expect(await runSql(place, 'select email from users')).toEqual([{ email: 'a@example.com' }]);
});

test('export writes to standard output or a file, and minds a closed pipe', async () => {
  const [place, cwd] = [await newPlace(), tempFolder()];
  await runCommand(['import', 'users', '-'], { place, input: USERS });
  expect(await runCommand(['export', 'users'], { place })).toEqual({ code: 0, stdout: USERS, stderr: '' });
  await runCommand(
    ['export', 'users', 'out.csv', '--format', 'excel-semicolon', '--columns', 'name,isActive'],
    { place, cwd },
  );
  expect(readFileSync(join(cwd, 'out.csv'), 'utf8')).toBe('\uFEFFname;isActive\r\nÅsa;true\r\n');
  const piped = launch(['export', 'users'], { place });
  piped.child.stdout.destroy();
  expect(await piped.ended).toEqual({ code: 0, stdout: '', stderr: '' });
  expect(await runCommand(['export', 'users', '--data-dir', 'mistyped'])).toEqual(oneLine('no database'));
});

test.each(['serve', 'import', 'export', 'backup', 'copy'])('%s --help has examples', async (command) => {
  expect(await runCommand([command, '--help'])).toEqual({
    code: 0,
    stdout: expect.stringContaining(`Examples:\n  stockroom ${command}`),
    stderr: '',
  });
});
