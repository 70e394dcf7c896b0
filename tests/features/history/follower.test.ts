import { expect, test } from 'vitest';
import { positionBeyond, startingPosition } from '../../../src/features/history/history.service.js';
import { updateProduct } from '../../../src/features/products/product.service.js';
import { COMMAND_LINE } from '../../../src/features/records/actor.js';
import { writeChanges } from '../../../src/features/records/change-set.js';
import { someProduct } from '../../support/client.js';
import { newPlace, postgresUrl } from '../../support/place.js';
import { startServer, twoServers } from '../../support/process.js';
import { several } from '../../support/several.js';
import { CHANGE, changePage, createAll, onDatabase, placeOrder } from './history.js';

const ROUNDS = 20;

function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open: () => open() });
}

/** Logs enough to draw its number early, stays open until released, and only then changes `last`. */
function heldOpen(place, products, last, started, released) {
  return onDatabase({ place }, (db) =>
    writeChanges({ db, actor: COMMAND_LINE, label: 'held' }, async (changes) => {
      for (const { id } of products) await updateProduct(changes, { id, input: { price: 11 } });
      started.open();
      await released;
      await updateProduct(changes, { id: last.id, input: { price: 11 } });
    }),
  );
}

test("beside eight writers on two instances, a follower sees each change once, and each record's in order", async () => {
  const place = await newPlace();
  const servers = await twoServers(place);
  const [app] = servers;
  const user = await app.addUser();
  const products = await createAll(
    app,
    'Product',
    several(263, () => someProduct({ stockCount: 1000 })),
  );
  const busy = products.splice(0, 3);

  const seen = [];
  async function catchUp() {
    for (let more = true; more;) {
      const page = await changePage(servers[seen.length % 2], { after: seen.at(-1)?.cursor, first: 50 });
      seen.push(...page.nodes);
      more = page.pageInfo.hasNextPage;
    }
  }

  const [started, released] = [gate(), gate()];
  const held = heldOpen(place, products, busy[0], started, released);
  await started;
  // SQLite has one writer at a time, so there the others would only wait.
  if (!postgresUrl) released.open();

  let writing = true;
  const writers = Array.from({ length: 8 }, async (_, writer) => {
    for (let round = 0; round < ROUNDS; round++)
      await placeOrder(servers[writer % 2], user, { productId: busy[(writer + round) % 3].id, quantity: 1 });
  });
  const written = Promise.all(writers).finally(() => (writing = false));
  while (writing) await catchUp();
  await written;
  await catchUp();
  expect(seen.filter(({ kind }) => kind === 'ORDER')).toHaveLength(8 * ROUNDS);

  // Unread, so that it is given its position together with the set that was held.
  await placeOrder(app, user, { productId: busy[0].id, quantity: 1 });
  released.open();
  await held;
  await catchUp();

  expect(seen).toHaveLength(1 + 263 + 2 * (8 * ROUNDS + 1) + 261);
  expect(seen).toEqual(await app.all('changes', CHANGE));
  const versions = new Map();
  for (const { recordId, version } of seen) {
    expect(version).toBe((versions.get(recordId) ?? 0) + 1);
    versions.set(recordId, version);
  }
});

test("a waiting follower is woken by another process's write, or by being aborted", async () => {
  const place = await newPlace();
  const server = await startServer(place);
  await onDatabase({ place }, async (db) => {
    const stop = new AbortController();
    const woken = positionBeyond(db, await startingPosition(db), stop.signal);
    const further = positionBeyond(db, 1, stop.signal);
    await server.addUser();
    expect(await woken).toBe(1);
    stop.abort();
    expect(await further).toBe(1);
  });
});
