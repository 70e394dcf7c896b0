import { setTimeout as sleep } from 'node:timers/promises';

export const EMAIL = 'frozen@example.com';
const ADDRESS = `{ street: "2 Rue Neuve", city: "Liège", state: "WAL", postalCode: "4000", country: "BE",
  name: "Reception", phone: "+32 4 000 00 00" }`;
export const logIn = (email) => `logIn(email: "${email}", password: "Frozen 123")`;

// Without SKUs, so that only the shop's own id can find the product again.
export const importScarf = (price) =>
  `importProducts(csv: "ID,Type,SKU,Name,Published,Regular price,Parent\\n71,simple,,Scarf,1,${price},") { created updated }`;
export const IMPORT_CAP =
  'importProducts(csv: "Handle,Title,Variant Price,Image Src,Image Alt Text\\ncap,Cap,9.50,https://example.com/cap.jpg,A cap") { created updated }';

const USERS = `createUsers(inputs: [
  { email: "${EMAIL}", name: "Frozen Üser", age: 40, role: "buyer", username: "Kept_1", bio: "Kept",
    phone: "+32 4 111 11 11", password: "Frozen 123", addresses: ${ADDRESS} }
  { email: "inactive@example.com", name: "Inactive", age: 25, isActive: false }
  { email: "erased@example.com", name: "Erased", age: 60 }]) { id }`;

const size = (value) => `name: "${value}", options: { name: "Size", value: "${value}" }`;
const PRODUCTS = `createProducts(inputs: [
  { name: "Linen apron", sku: "APRON", price: 28, costPrice: 9.5, category: "Clothing", tags: ["linen", "kitchen"],
    variants: [{ ${size('S')}, sku: "APRON-S", barcode: "4006381333931", stockCount: 8 }
      { ${size('L')}, sku: "APRON-L", price: 31, stockCount: 17 } { ${size('XL')}, stockCount: 2 }
      { ${size('XS')}, isAvailable: false }] }
  { name: "Crème brûlée dish", sku: "DISH", barcode: "5012345678900", price: 7.25, category: "Kitchen", stockCount: 30,
    description: "Fits a small oven.", metadata: { material: "stoneware" } }
  { name: "Draft", slug: "coming-soon", price: 5, isPublished: false, isAvailable: false }
  { name: "Teapot", price: 20, tags: ["tea"], variants: [{ ${size('1 l')}, stockCount: 3 }] }]) { id variants { id } }`;

async function until(what, condition) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries === 600) throw new Error(`Gave up waiting for ${what}.`);
    await sleep(50);
  }
}

/** Writes to every table. The webhook is left paused and no mail waits, so that the store sends nothing by itself. */
export async function fillStore({ send, get, change }, listeners, forgetHistory) {
  const lastSet = async () => (await get('{ changeSets(last: 1) { nodes { id } } }')).nodes[0].id;
  const webhookNow = async () => (await get('{ webhooks { backlog status } }'))[0];

  const [user, inactive, erased] = await change(USERS);
  const expiredCursor = (await get('{ changes(first: 1) { nodes { cursor } } }')).nodes[0].cursor;
  await forgetHistory();

  const webhook = await change(`createWebhook(input: { url: "${listeners.hookUrl}" }) { id secret }`);
  const [apron, dish, draft, teapot] = await change(PRODUCTS);
  await until('a delivery', async () => (await webhookNow()).backlog === 0);
  listeners.hookStatus = 410;
  await change(IMPORT_CAP);
  await until('the pause', async () => (await webhookNow()).status === 'PAUSED');
  await change(importScarf(12));

  const { token } = await change(`${logIn(EMAIL)} { token }`);
  const reader = await change('createApiKey(name: "reports", access: READER) { token }');
  await send(undefined, `mutation { ${logIn('locked@example.com')} { token } }`);

  const [, large, extraLarge] = apron.variants.map(
    ({ id }) => `productId: "${apron.id}", variantId: "${id}"`,
  );
  const order = (items) =>
    `createOrder(input: { items: [${items}], shippingAddress: ${ADDRESS}, billingAddress: ${ADDRESS}, note: "Ring twice" }) { id number }`;
  const keyedOrder = order(`{ ${large}, quantity: 2 }`);
  await change(keyedOrder, token, { 'idempotency-key': 'frozen' });
  const cancelled = await change(
    order(`{ ${extraLarge}, quantity: 1 } { productId: "${dish.id}", quantity: 4 }`),
    token,
  );
  await change(`deleteVariant(id: "${apron.variants[2].id}") { id }`);
  await change(`setOrderStatus(id: "${cancelled.id}", status: CANCELLED) { id }`, token);
  await change(`addToCart(${large}, quantity: 2) { total }`, token);
  await change(`createReview(input: { productId: "${dish.id}", text: "Good", rating: 4 }) { id }`, token);

  await change(`updateProduct(id: "${draft.id}", input: { price: 6 }) { id }`);
  const undone = await lastSet();
  await change(`undo(changeSetId: "${undone}") { undone }`);
  await change('adjustStock(changes: { sku: "APRON-S", by: 20 }, note: "Delivery 1") { id }');
  const adjustment = await lastSet();
  await change(`deleteProduct(id: "${teapot.id}") { id }`);
  const deletion = await lastSet();
  await change(`updateUsers(changes: [{ id: "${inactive.id}", input: { bio: "Away" } }
    { id: "${erased.id}", input: { bio: "Going" } }]) { id }`);
  await change(`deleteUser(id: "${erased.id}") { id }`);

  const reset = await change(`createPasswordReset(userId: "${user.id}") { token }`);
  await change(`requestPasswordReset(email: "${EMAIL}")`);
  await until('the mail', () => listeners.mails > 0);

  return {
    tokens: { customer: token, reader: reader.token, reset: reset.token },
    sets: { undone, adjustment, deletion },
    webhook,
    expiredCursor,
    keyedOrder,
    nextOrder: `checkOut(input: { shippingAddress: ${ADDRESS} }) { number total }`,
  };
}
