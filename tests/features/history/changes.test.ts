import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countChanges } from '../../../src/features/history/history.service.js';
import { startApp } from '../../support/app.js';
import { someProduct, someUser, UNKNOWN_ID } from '../../support/client.js';
import { runSql } from '../../support/place.js';
import { several } from '../../support/several.js';
import {
  CHANGE,
  changePage,
  createAll,
  editProduct,
  editUser,
  expire,
  lastSetId,
  onDatabase,
  placeOrder,
} from './history.js';

test('says who changed what, and shows a password only as changed', async () => {
  const app = await startApp();
  const key = await app.addKey('ADMIN');
  const user = await app.addUser({ name: 'Ada' });
  await editUser(key, user, { name: 'Ada L', age: 30, password: 'Another horse 2' });
  const sets = await app.get(`{ changeSets(sort: { field: CREATED_AT, direction: DESC }) { totalCount nodes {
    label count kinds undoOf actor { kind id name }
    changes { totalCount nodes { recordId action version fields { field from to } } } } } }`);
  const set = (label, actor, change) => ({
    label,
    count: 1,
    kinds: ['USER'],
    undoOf: null,
    actor,
    changes: { totalCount: 1, nodes: [{ recordId: user.id, ...change }] },
  });
  const fields = [
    { field: 'name', from: 'Ada', to: 'Ada L' },
    { field: 'password', from: null, to: null },
  ];
  expect(sets).toEqual({
    totalCount: 2,
    nodes: [
      set(
        'updateUsers',
        { kind: 'API_KEY', id: key.keyId, name: 'test' },
        { action: 'UPDATED', version: 2, fields },
      ),
      set(
        'createUser',
        { kind: 'ADMIN_KEY', id: null, name: 'Admin key' },
        { action: 'CREATED', version: 1, fields: [] },
      ),
    ],
  });
});

test('any page under any filter is that part of the whole log', async () => {
  const app = await startApp();
  const [user] = await createAll(app, 'User', several(3, someUser));
  const products = await createAll(
    app,
    'Product',
    several(260, () => someProduct({ stockCount: 50 })),
  );
  for (const size of [1, 30, 2, 1, 9]) {
    await placeOrder(app, user, ...products.slice(0, size).map(({ id }) => ({ productId: id, quantity: 1 })));
    await app.addUser();
  }
  const log = await app.all('changes', CHANGE);
  expect(log).toHaveLength(3 + 260 + 43 + 5 + 5);

  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const index = fc.oneof(fc.nat(log.length - 1), fc.integer({ min: 260, max: log.length - 1 }));
  const request = fc.record({
    kinds: maybe(fc.subarray(['USER', 'PRODUCT', 'ORDER', 'REVIEW'])),
    recordId: fc.constantFrom(undefined, undefined, undefined, products[0].id),
    changeSetId: maybe(fc.constantFrom(UNKNOWN_ID, ...new Set(log.map((change) => change.changeSetId)))),
    after: maybe(index),
    before: maybe(index),
    skip: maybe(fc.nat(4)),
    size: fc.integer({ min: 1, max: 12 }),
    forwards: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(
      request,
      async ({ kinds, recordId, changeSetId, after, before, skip = 0, size, forwards }) => {
        const matches = (change) =>
          (kinds?.includes(change.kind) ?? true) &&
          change.recordId === (recordId ?? change.recordId) &&
          change.changeSetId === (changeSetId ?? change.changeSetId);
        const within = log.slice((after ?? -1) + 1, before).filter(matches);
        const rest = (forwards ? within : within.toReversed()).slice(skip);
        const page = await changePage(app, {
          filter: { kinds, recordId, changeSetId },
          after: log[after]?.cursor,
          before: log[before]?.cursor,
          skip,
          [forwards ? 'first' : 'last']: size,
        });
        expect(page.nodes).toEqual(forwards ? rest.slice(0, size) : rest.slice(0, size).reverse());
        expect(page.totalCount).toBe(log.filter(matches).length);
        expect(page.pageInfo[forwards ? 'hasNextPage' : 'hasPreviousPage']).toBe(rest.length > size);
      },
    ),
    { seed: 14, numRuns: 200 },
  );

  const backlog = await onDatabase(app, (db) =>
    countChanges(db, { after: 100, through: 280, kinds: ['PRODUCT'] }),
  );
  expect(backlog).toBe(log.slice(100, 280).filter(({ kind }) => kind === 'PRODUCT').length);
});

test('pruning expires old cursors, frees their rows, and never gives a cursor out again', async () => {
  const app = await startApp();
  await app.upload('products', ['name,price', ...several(2100, () => 'Mug,5')].join('\n'));
  const product = await app.addProduct();
  const old = await lastSetId(app);
  await editProduct(app, product, { price: 11 });
  const [first] = (await changePage(app, { first: 1 })).nodes;
  const [lastOld, kept] = (await changePage(app, { last: 2 })).nodes;

  await expire(app, old);
  const from = (cursor) => `{ changes(after: "${cursor}") { totalCount } }`;
  expect(await app.refusal(from(first.cursor))).toEqual(['BAD_USER_INPUT', 'after cursor_expired']);
  expect(await changePage(app, { after: lastOld.cursor })).toMatchObject({ nodes: [kept], totalCount: 1 });
  expect(await app.count('changeSets')).toBe(1);
  expect(await runSql(app.place, 'select record_id from changes')).toEqual([{ record_id: product.id }]);

  await expire(app, kept.changeSetId);
  expect(await runSql(app.place, 'select id from change_sets')).toEqual([]);
  const user = await app.addUser();
  expect((await changePage(app, { after: kept.cursor })).nodes).toMatchObject([{ recordId: user.id }]);
  expect(await app.refusal(from(lastOld.cursor))).toEqual(['BAD_USER_INPUT', 'after cursor_expired']);
});

test('a cursor from a longer history is refused rather than waited for', async () => {
  const [app, other] = [await startApp(), await startApp()];
  await createAll(other, 'User', several(2, someUser));
  await app.addUser();
  const [{ cursor }] = (await changePage(other, { last: 1 })).nodes;
  expect(await app.refusal(`{ changes(after: "${cursor}") { totalCount } }`)).toEqual([
    'BAD_USER_INPUT',
    'after cursor_expired',
  ]);
});

test('a set that is half pruned is neither listed nor undone', async () => {
  const app = await startApp();
  await app.upload('products', ['name,price', ...several(1100, () => 'Mug,5')].join('\n'));
  const set = await lastSetId(app);
  let steps = 0;
  await expire(app, set, {
    get aborted() {
      return ++steps > 2;
    },
  });
  expect(await runSql(app.place, 'select ordinal from changes')).toHaveLength(100);
  expect([await app.count('changes'), await app.count('changeSets')]).toEqual([0, 0]);
  expect(await app.refusal(`mutation { undo(changeSetId: "${set}") { undone } }`)).toEqual([
    'NOT_FOUND',
    'changeSetId not_found',
  ]);
});
