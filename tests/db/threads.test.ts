import { expect, onTestFinished, test } from 'vitest';
import { startApp } from '../support/app.js';
import { download } from '../support/client.js';
import * as op from '../support/generated/operations.js';
import { postgresUrl } from '../support/place.js';
import { statementsDuring } from '../support/statements.js';

const usersCsv = (first, count) =>
  `email,name,age,role\r\n${Array.from({ length: count }, (_, index) => `u${first + index}@example.com,User,30,\r\n`).join('')}`;

test('small files are read and written on the request thread, and large ones off it', async () => {
  const app = await startApp();
  const sendsHere = async (pattern, work) =>
    (await statementsDuring(work)).some((text) => pattern.test(text));
  const importsHere = (csv) => sendsHere(/^insert.* into "users"/, () => app.upload('users', csv));
  const exportsHere = (count) =>
    sendsHere(/from "users" order by/, async () =>
      expect((await download(await app.get(op.ExportUsersDocument))).toString()).toBe(usersCsv(0, count)),
    );
  expect([await importsHere(usersCsv(0, 2)), await exportsHere(2)]).toEqual([true, true]);
  expect([await importsHere(usersCsv(2, 6000)), await exportsHere(6002)]).toEqual([false, false]);
});

test.skipIf(postgresUrl)('SQLite reads even a small export on a thread', async () => {
  const app = await startApp({ demo: true });
  let threads = 0;
  const count = () => threads++;
  process.on('worker', count);
  onTestFinished(() => process.off('worker', count));
  await app.get(op.ExportUsersDocument);
  expect(threads).toBe(1);
});
