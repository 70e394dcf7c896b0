import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { ADDRESS, UNKNOWN_ID } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';

async function stocked() {
  const app = await startApp();
  const owner = await app.addCustomer();
  const product = await app.addProduct({ description: 'Warm', variants: [{ name: 'S', stockCount: 5 }] });
  const variant = product.variants[0];
  const items = [{ productId: product.id, variantId: variant.id, quantity: 1 }];
  const order = await owner.get(op.CreateOrderDocument, { input: { items, shippingAddress: ADDRESS } });
  const review = await owner.get(op.CreateReviewDocument, {
    input: { productId: product.id, text: 'Good and warm' },
  });
  const ids = {
    Product: product.id,
    Variant: variant.id,
    Review: review.id,
    Order: order.id,
    User: owner.user.id,
  };
  return { app, owner, ids };
}

async function typesSeenBy(client, ids) {
  const fields = [...Object.values(ids), UNKNOWN_ID].map(
    (id, index) => `n${index}: node(id: "${id}") { __typename id }`,
  );
  const { data, errors } = await client.send(`{ ${fields} }`);
  const found = Object.values(data).filter(Boolean);
  expect([errors, found]).toEqual([
    undefined,
    found.map(({ __typename }) => ({ __typename, id: ids[__typename] })),
  ]);
  return found.map(({ __typename }) => __typename).join(' ');
}

test("each record is found under its own access rule, and a draft's are not found at all", async () => {
  const { app, owner, ids } = await stocked();
  const callers = [app.anonymous, await app.addCustomer(), owner, await app.addKey('READER'), app];
  const seen = () => Promise.all(callers.map((caller) => typesSeenBy(caller, ids)));
  const [open, all] = ['Product Variant Review', 'Product Variant Review Order User'];
  expect(await seen()).toEqual([open, open, all, all, all]);
  await app.get(op.UpdateProductDocument, { id: ids.Product, input: { isPublished: false } });
  expect(await seen()).toEqual(['', '', 'Order User', all, all]);
});

test('fields under node keep their own rules, and one key may be another field in each type', async () => {
  const { app, ids } = await stocked();
  const node = (fields) => `{ node(id: "${ids.Product}") { ${fields} } }`;
  expect(await app.get(node('... on Variant { text: sku } ... on Product { text: description }'))).toEqual({
    text: 'Warm',
  });
  expect(await app.anonymous.refusal(node('... on Product { costPrice }'))).toEqual(['UNAUTHENTICATED']);
  expect(
    await app.refusal(
      node('... on Node { ... on Product { reviews(first: "x", skip: -1) { totalCount } } }'),
    ),
  ).toEqual(['BAD_USER_INPUT', 'first int_type', 'skip greater_than_equal']);
  expect(await app.refusal('{ node(id: "7") { id } }')).toEqual(['BAD_USER_INPUT', 'id uuid_parsing']);
});

test('a cheap field in one type does not hide the cost of another under the same key', async () => {
  const app = await startApp({ maxQueryCost: 50 });
  const { errors } = await app.send(`{ node(id: "${UNKNOWN_ID}") {
    ... on User { reviews(first: 1) { nodes { id } } } ... on Product { reviews(first: 100) { nodes { id } } } } }`);
  expect(errors[0].extensions.limit).toBe('maxQueryCost');
});
