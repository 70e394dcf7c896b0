import { expect, test } from 'vitest';
import { startApp } from '../../../support/app.js';
import { newPlace, sqlitePlace } from '../../../support/place.js';
import { runCommand } from '../../../support/process.js';
import { changePage, editProduct, expire, lastSetId, undo } from '../history.js';

test('cursors, their expiry and undo all hold after a copy to PostgreSQL', async () => {
  const [source, target] = [await startApp({}, sqlitePlace()), await newPlace()];
  await source.addUser();
  const product = await source.addProduct();
  const old = await lastSetId(source);
  const set = await editProduct(source, product, { price: 11 });
  const [expired, last, kept] = (await changePage(source)).nodes;
  await expire(source, old);
  expect(await runCommand(['copy', '--to', target.databaseUrl], { place: source.place })).toMatchObject({
    code: 0,
  });

  const app = await startApp({}, target);
  const { changeSetId } = await undo(app, set);
  expect((await changePage(app, { after: last.cursor })).nodes).toMatchObject([
    kept,
    { changeSetId, version: 3 },
  ]);
  expect(await app.refusal(`{ changes(after: "${expired.cursor}") { totalCount } }`)).toContain(
    'after cursor_expired',
  );
});
