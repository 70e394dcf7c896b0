import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as op from '../../support/generated/operations.js';
import { newPlace } from '../../support/place.js';
import { twoServers } from '../../support/process.js';
import { ADJUST, order } from '../../support/stock.js';

const CLIENTS = 8;
const STEPS = 50;

/** What each answer says has happened. Sums commute, so the order in which the steps ran does not matter. */
class Model {
  items = [];
  orders = [];

  add(productId, variantId, sku, count) {
    this.items.push({ productId, variantId, sku, count, isGone: false });
  }

  at = (pick) => this.items[pick % this.items.length];
}

/** Gives the data of a step that worked. Only a lost race may stop one. */
function outcome({ data, errors }) {
  if (errors) expect(['CONFLICT', 'NOT_FOUND']).toContain(errors[0].extensions.code);
  return errors ? undefined : Object.values(data)[0];
}

const ACTIONS = {
  async order(app, model, { picks, amount }, userId) {
    const items = picks.map(model.at);
    const placed = outcome(
      await order(
        app,
        userId,
        ...items.map(({ productId, variantId }) => ({ productId, variantId, quantity: amount })),
      ),
    );
    if (!placed) return;
    for (const item of items) item.count -= amount;
    model.orders.push({ id: placed.id, items, amount });
  },
  async cancel(app, model, { picks }) {
    const placed = model.orders[picks[0] % model.orders.length];
    if (
      !placed ||
      !outcome(await app.send(op.SetOrderStatusDocument, { id: placed.id, status: 'CANCELLED' }))
    )
      return;
    for (const item of placed.items) item.count += placed.amount;
  },
  async adjust(app, model, { picks, amount }) {
    const changes = picks.map((pick) => ({ sku: model.at(pick).sku, by: pick % 3 ? amount : -amount }));
    const items = picks.map(model.at);
    if (outcome(await app.send(ADJUST, { changes })))
      items.forEach((item, index) => (item.count += changes[index].by));
  },
  async count(app, model, { picks, amount }) {
    const item = model.at(picks[0]);
    const [seen] = (await app.get(`{ stockItems(filter: { sku: "${item.sku}" }) { nodes { stockCount } } }`))
      .nodes;
    const changes = { sku: item.sku, to: 5 * amount, expectedCount: seen?.stockCount };
    if (outcome(await app.send(ADJUST, { changes }))) item.count += changes.to - seen.stockCount;
  },
  async reprice(app, model, { picks, amount }) {
    const { productId, variantId } = model.at(picks[0]);
    const [field, id] = variantId && amount % 2 ? ['updateVariant', variantId] : ['updateProduct', productId];
    outcome(await app.send(`mutation { ${field}(id: "${id}", input: { price: ${amount} }) { id } }`));
  },
  async addVariant(app, model, { amount, name }) {
    const { productId } = model.items[0];
    const { id } = await app.get(
      `mutation { addVariant(productId: "${productId}", input: { name: "${name}", sku: "${name}", stockCount: ${amount} }) { id } }`,
    );
    model.add(productId, id, name, amount);
  },
  async deleteVariant(app, model, { picks }) {
    const item = model.at(picks[0]);
    if (
      item.sku.startsWith('new') &&
      outcome(await app.send(`mutation { deleteVariant(id: "${item.variantId}") { id } }`))
    )
      item.isGone = true;
  },
  async import(app, model, { picks, amount }) {
    const items = [...new Set(picks.map(model.at))];
    const { status } = await app.upload(
      'products',
      `sku,stockChange\n${items.map(({ sku }) => `${sku},${amount}`).join('\n')}`,
    );
    if (status !== 200)
      return expect([status, items.some(({ sku }) => sku.startsWith('new'))]).toEqual([422, true]);
    for (const item of items) item.count += amount;
  },
};

const step = fc.record({
  action: fc.constantFrom('order', 'order', 'adjust', ...Object.keys(ACTIONS)),
  picks: fc.array(fc.nat(999), { minLength: 1, maxLength: 3 }),
  amount: fc.integer({ min: 1, max: 6 }),
});

test('after a random mix of writes over two instances, each count is the sum of its movements and what a model says', async () => {
  const servers = await twoServers(await newPlace());
  const [app] = servers;
  const { id: userId } = await app.addUser();
  const model = new Model();
  for (const sku of ['A', 'B', 'C', 'D']) {
    const variants =
      sku < 'C' ? ['S', 'L'].map((name) => ({ name, sku: `${sku}-${name}`, stockCount: 20 })) : [];
    const product = await app.addProduct({ sku, stockCount: 20, variants });
    if (variants.length === 0) model.add(product.id, undefined, sku, 20);
    for (const variant of product.variants) model.add(product.id, variant.id, variant.sku, 20);
  }

  const scripts = fc.sample(fc.array(step, { minLength: STEPS, maxLength: STEPS }), {
    seed: 12,
    numRuns: CLIENTS,
    unbiased: true,
  });
  await Promise.all(
    scripts.map(async (steps, client) => {
      for (const [index, each] of steps.entries())
        await ACTIONS[each.action](
          servers[client % 2],
          model,
          { ...each, name: `new-${client}-${index}` },
          userId,
        );
    }),
  );

  const sums = {};
  const movements = await app.all('stockMovements', 'sku change stockCount cause');
  for (const { sku, change, stockCount } of movements)
    expect((sums[sku] = (sums[sku] ?? 0) + change)).toBe(stockCount);
  const counts = (items) =>
    Object.fromEntries(items.map(({ sku, count, isGone }) => [sku, isGone ? 0 : count]));
  expect(sums).toEqual(counts(model.items));
  expect(counts(await app.all('stockItems', 'sku count: stockCount'))).toEqual(
    counts(model.items.filter(({ isGone }) => !isGone)),
  );
  const products = await app.all('products', 'id stockCount');
  const totalOf = (id) =>
    model.items.reduce((sum, item) => sum + (item.productId === id ? sums[item.sku] : 0), 0);
  expect(products).toEqual(products.map(({ id }) => ({ id, stockCount: totalOf(id) })));
  expect(new Set(movements.map(({ cause }) => cause))).toEqual(
    new Set(['OPENING', 'ORDER', 'CANCELLATION', 'ADJUSTMENT', 'UPDATE', 'IMPORT']),
  );
});
