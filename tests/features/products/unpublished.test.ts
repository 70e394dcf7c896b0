import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { ADDRESS } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { literal } from '../../support/literal.js';
import { order } from '../../support/stock.js';

const to = `shippingAddress: ${literal(ADDRESS)}`;
const line = 'productId: $product, variantId: $variant';
const page = 'totalCount nodes { name } pageInfo { hasNextPage }';

const PUBLIC_ROADS = {
  id: '{ product(id: $product) { name } }',
  node: '{ node(id: $product) { id } }',
  "a variant's node": '{ node(id: $variant) { id } }',
  "a review's node": '{ node(id: $review) { id } }',
  SKU: '{ productBySku(sku: "DRAFT") { name } }',
  "a variant's SKU": '{ productBySku(sku: "DRAFT-S") { name } }',
  'a SKU that it shares': '{ productBySku(sku: "SHARED") { name } }',
  slug: '{ productBySlug(slug: "draft") { name } }',
  list: `{ products(first: 1) { ${page} } }`,
  'list by id': `{ products(filter: { ids: [$product] }) { ${page} } }`,
  'list of drafts': `{ products(filter: { isPublished: false }) { ${page} } }`,
  'list by or and not': `{ products(filter: { or: [{ not: { isPublished: true } }, { tags: ["secret"] }] }) { ${page} } }`,
  'list by item': `{ products(filter: { item: { barcode: "555" } }) { ${page} } }`,
  search: `{ products(filter: { search: "draft" }) { ${page} } }`,
  facets:
    '{ products { facets { categories { value count } tags { value count } priceRange { min max } } } }',
  'stock items': `{ stockItems(first: 1) { ${page} } }`,
  'stock items by SKU': `{ stockItems(filter: { sku: "DRAFT-S" }) { ${page} } }`,
};

const CUSTOMER_ROADS = {
  'own reviews': '{ me { reviews { totalCount nodes { text } } } }',
  cart: '{ cart { total items { productId product { name } problem { msg } } } }',
  orders: '{ orders { nodes { items { name sku variantName product { name } } } } }',
  createReview: 'mutation { createReview(input: { productId: $product, text: "x" }) { text } }',
  updateReview: 'mutation { updateReview(id: $review, input: { text: "x" }, expectedVersion: 9) { text } }',
  deleteReview: 'mutation { deleteReview(id: $review) { text } }',
  addToCart: `mutation { addToCart(${line}, quantity: 10000) { total } }`,
  setCartQuantity: 'mutation { setCartQuantity(productId: $product, quantity: 1) { total } }',
  'removal from the cart': `mutation { setCartQuantity(${line}, quantity: 0) { total } }`,
  createOrder: `mutation { createOrder(input: { items: { ${line}, quantity: 99 }, ${to} }) { total } }`,
  checkOut: `mutation { checkOut(input: { ${to} }) { total } }`,
};

async function shopWithDraft() {
  const app = await startApp();
  const customer = await app.addCustomer();
  await app.addProduct({ name: 'Shown', category: 'Open', variants: [{ name: 'One', sku: 'SHARED' }] });
  const variants = [
    { name: 'S', sku: 'DRAFT-S', barcode: '555', stockCount: 5 },
    { name: 'L', sku: 'SHARED' },
  ];
  const draft = await app.addProduct({
    name: 'Draft',
    sku: 'DRAFT',
    price: 77,
    category: 'Hidden',
    tags: ['secret'],
    variants,
  });
  const item = { productId: draft.id, variantId: draft.variants[0].id, quantity: 1 };
  await order(customer, undefined, item);
  await customer.get(op.AddToCartDocument, item);
  const review = await customer.get(op.CreateReviewDocument, {
    input: { productId: draft.id, text: 'Early' },
  });
  const ids = { product: draft.id, variant: item.variantId, review: review.id };
  const publish = (isPublished) =>
    app.get(op.UpdateProductDocument, { id: draft.id, input: { isPublished } });

  async function answers(client, roads) {
    const all = {};
    for (const [road, query] of Object.entries(roads))
      all[road] = await client.send(query.replace(/\$(\w+)/g, (_, name) => `"${ids[name]}"`));
    return all;
  }
  return { app, customer, draft, publish, answers };
}

test('by every road, an unpublished product gives the answers that a deleted one does', async () => {
  const { app, customer, draft, publish, answers } = await shopWithDraft();
  const everything = async () => [
    await answers(app.anonymous, PUBLIC_ROADS),
    await answers(customer, { ...PUBLIC_ROADS, ...CUSTOMER_ROADS }),
  ];
  await publish(false);
  const forStaff = await answers(await app.addKey('READER'), PUBLIC_ROADS);
  const unpublished = await everything();
  await app.get(`mutation { deleteProducts(ids: "${draft.id}") }`);
  const deleted = await everything();

  expect(unpublished).toEqual(deleted);
  expect(unpublished[1].orders.data.orders.nodes).toEqual([
    { items: [{ name: 'Draft', sku: 'DRAFT-S', variantName: 'S', product: null }] },
  ]);
  // Each road does lead to it for those who may see it.
  for (const road of Object.keys(PUBLIC_ROADS)) expect(forStaff[road], road).not.toEqual(deleted[0][road]);
});

test('a cart line and a review are back when their product is', async () => {
  const { customer, publish, answers } = await shopWithDraft();
  const { cart, 'own reviews': reviews } = CUSTOMER_ROADS;
  const before = await answers(customer, { cart, reviews });
  await publish(false);
  await publish(true);
  expect(await answers(customer, { cart, reviews })).toEqual(before);
  expect([before.cart.data.cart.total, before.reviews.data.me.reviews.totalCount]).toEqual([77, 1]);
});
