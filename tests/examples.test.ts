import { expect, test } from 'vitest';
import { startApp } from './support/app.js';
import { runCommand } from './support/process.js';

test('the example script creates and exports users, and is safe to run twice', async () => {
  const app = await startApp();
  const run = () =>
    runCommand(['run', '--silent', 'example:script'], {
      command: ['npm'],
      cwd: '.',
      env: { STOCKROOM_URL: app.url, STOCKROOM_ADMIN_KEY: app.token },
    });
  const stdout =
    'email,name,age,role\r\nfirst@example.com,First User,30,buyer\r\nsecond@example.com,Second User,45,\r\n';
  expect([await run(), await run()]).toMatchObject(Array(2).fill({ code: 0, stdout }));
});
