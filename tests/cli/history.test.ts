import { expect, test } from 'vitest';
import { startApp } from '../support/app.js';
import { tempFolder } from '../support/place.js';
import { runCommand } from '../support/process.js';

test('history lists change sets, and undo takes one back', async () => {
  const app = await startApp();
  const stockroom = (...args) => runCommand(args, { place: app.place });
  await app.upload('products', 'name,price\nMug,5\nCup,6');
  const [mug] = await app.all('products', 'id');
  await app.get(`mutation { updateProduct(id: "${mug.id}", input: { name: "Big\\u202e" }) { id } }`);

  const listed = JSON.parse((await stockroom('history', '--label', 'importProducts', '--json')).stdout);
  expect(listed).toMatchObject([{ label: 'importProducts', count: 2, actor: { name: 'Admin key' } }]);
  const [{ id }] = listed;
  const problem = `product ${mug.id} name (Big\\u202e): Has been changed since\n`;
  expect(await stockroom('undo', id)).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(`${problem}stockroom: Nothing was undone.`),
  });
  expect(await stockroom('undo', id, '--on-error', 'skip', '--dry-run')).toEqual({
    code: 0,
    stdout: '',
    stderr: `${problem}1 undone, 1 skipped. This was a dry run: nothing was stored.\n`,
  });
  const { changeSetId } = JSON.parse((await stockroom('undo', id, '--on-error', 'skip', '--json')).stdout);
  expect(await app.all('products', 'id')).toEqual([mug]);

  const lines = (await stockroom('history', '--limit', '2')).stdout.trim().split('\n');
  expect(lines.map((line) => line.split(/ {2,}/).toSpliced(1, 1))).toEqual([
    ['id', 'changes', 'who', 'what'],
    [changeSetId, '1', 'Command line', `undo of ${id}`],
    [expect.any(String), '1', 'Admin key', 'updateProduct'],
  ]);
});

test('neither command takes a mistyped folder for an empty store', async () => {
  for (const args of [['history'], ['undo', 'x']]) {
    const result = await runCommand(args, { place: { dataDir: tempFolder() } });
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('There is no database') });
  }
});
