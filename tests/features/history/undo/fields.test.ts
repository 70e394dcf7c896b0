import { expect, test } from 'vitest';
import { startApp } from '../../../support/app.js';
import { ADDRESS, PASSWORD, someProduct } from '../../../support/client.js';
import { several } from '../../../support/several.js';
import { createAll, editProduct, editUser, lastSetId, productOf, undo, updateAll, USER } from '../history.js';
import { at, conflict, done, remove, sell } from './undo.js';

test('puts fields back, keeps later changes to others, and takes stock back by the same amount', async () => {
  const app = await startApp();
  const product = await app.addProduct({ stockCount: 10, tags: ['a'], metadata: { b: 1 } });
  const before = await productOf(app, product);
  const set = await editProduct(app, product, {
    price: 12,
    stockCount: 30,
    tags: null,
    metadata: null,
    sku: 'X',
  });
  await sell(app, product, 3);
  await editProduct(app, product, { name: 'Later' });

  const report = await undo(app, set);
  expect(report).toEqual(done(1));
  expect(await productOf(app, product)).toEqual({ ...before, name: 'Later', stockCount: 7 });
  expect((await app.all('stockMovements', 'cause change')).at(-1)).toEqual({ cause: 'UNDO', change: -20 });
  expect(
    await app.get(
      `{ changeSet(id: "${report.changeSetId}") { label undoOf canUndo changes { nodes { recordName } } } }`,
    ),
  ).toEqual({
    label: 'undo',
    undoOf: set,
    canUndo: true,
    changes: { nodes: [{ recordName: 'Later' }] },
  });
});

test('never overwrites a field changed since, even to the same value, unless that change was undone', async () => {
  const app = await startApp();
  const [a, b] = await createAll(app, 'Product', several(2, someProduct));
  const set = await updateAll(app, 'Product', [
    [a, { price: 12, name: 'A' }],
    [b, { price: 12 }],
  ]);
  const up = await editProduct(app, a, { price: 15 });
  const down = await editProduct(app, a, { price: 12 });

  const problem = at(a, '.price version_mismatch');
  expect(await undo(app, set)).toEqual(conflict(problem));
  expect(await undo(app, set, 'SKIP')).toEqual({ ...done(1), skipped: 1, problems: [problem] });
  expect(await app.all('products', 'name price')).toEqual([
    { name: 'A', price: 12 },
    { name: 'Test product', price: 10 },
  ]);

  expect([await undo(app, down), await undo(app, up)]).toEqual([done(1), done(1)]);
  expect(await undo(app, set, 'SKIP')).toEqual({
    ...done(1),
    skipped: 1,
    problems: [at(b, ' version_mismatch')],
  });
  expect(await app.all('products', 'name price')).toEqual(several(2, someProduct));
});

test('stock goes back once, however undos are repeated, raced or undone', async () => {
  const app = await startApp();
  const product = await app.addProduct({ stockCount: 100 });
  const stock = async () => (await productOf(app, product)).stockCount;
  const already = conflict(at(product, ' version_mismatch'));
  const set = await editProduct(app, product, { stockCount: 110 });

  const raced = await Promise.all(
    several(4, () => app.send(`mutation { undo(changeSetId: "${set}") { undone } }`)),
  );
  expect([raced.filter(({ errors }) => !errors).length, await stock()]).toEqual([1, 100]);
  const first = await lastSetId(app);
  const redo = await undo(app, first);
  expect([await undo(app, first), await stock()]).toEqual([already, 110]);
  expect([await undo(app, set), await stock()]).toEqual([done(1), 100]);
  expect([await undo(app, redo.changeSetId), await undo(app, set), await stock()]).toEqual([
    already,
    already,
    100,
  ]);
});

test('refuses stock below zero, and a price that a later cost has overtaken', async () => {
  const app = await startApp();
  const product = await app.addProduct({ stockCount: 1 });
  const received = await editProduct(app, product, { stockCount: 10 });
  await sell(app, product, 2);
  expect(await undo(app, received)).toEqual(conflict(at(product, '.stockCount insufficient_stock')));
  const raised = await editProduct(app, product, { price: 20 });
  await editProduct(app, product, { costPrice: 15 });
  expect(await undo(app, raised)).toEqual(conflict(at(product, '.price value_error')));
});

test("puts a user's fields back, but not a password or a deleted user", async () => {
  const app = await startApp();
  const user = await app.addUser({ password: PASSWORD, isActive: false, addresses: [ADDRESS] });
  const before = await app.all('users', USER);
  const set = await editUser(app, user, { isActive: true, addresses: [], role: 'buyer' });
  const logIn = `mutation { logIn(email: "${user.email}", password: "${PASSWORD}") { token } }`;
  const customer = app.as((await app.anonymous.get(logIn)).token);
  const { changeSetId } = await undo(app, set);
  expect(await app.all('users', USER)).toEqual(before);
  await undo(app, changeSetId);
  expect(await customer.refusal('{ cart { total } }')).toEqual(['UNAUTHENTICATED']);

  const withPassword = await editUser(app, user, { name: 'Other', password: 'Another horse 2' });
  expect(await undo(app, withPassword)).toEqual(conflict(`user.${user.id}.password cannot_undo`));
  expect(await undo(app, await remove(app, 'User', user))).toEqual(conflict(`user.${user.id} cannot_undo`));
  expect(await undo(app, set)).toEqual(conflict(`user.${user.id} version_mismatch`));
});

test('does not empty an age in a store that now requires one', async () => {
  const lenient = await startApp({ ageOptional: true });
  const user = await lenient.addUser({ age: undefined });
  const set = await editUser(lenient, user, { age: 40 });
  expect(await undo(await startApp({}, lenient.place), set)).toEqual(
    conflict(`user.${user.id}.age value_error`),
  );
  expect(await undo(lenient, set)).toEqual(done(1));
  expect(await lenient.all('users', 'age')).toEqual([{ age: null }]);
});
