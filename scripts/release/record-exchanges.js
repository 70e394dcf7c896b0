import { ADMIN_KEY } from './client.js';
import { EMAIL, IMPORT_CAP, importScarf, logIn } from './fill-store.js';

const STAMPS = 'id version createdAt updatedAt';
const ADDRESS = '{ street city state postalCode country name phone }';
const ACTOR = 'actor { kind id name }';

const RECORDS = `{
  users(first: 100, sort: { field: NAME }) { nodes {
    ${STAMPS} email name age role username bio phone isActive addresses ${ADDRESS} } }
  products(first: 100, sort: { field: CATEGORY, direction: DESC }) { facets { tags { value count } } nodes {
    ${STAMPS} name slug price priceRange { min max } costPrice description sku barcode category tags stockCount
    isAvailable isPublished metadata images { url alt } options { name values }
    variants { id name options { name value } sku barcode price ownPrice stockCount isAvailable }
    reviews { nodes { ${STAMPS} text rating authorName } } } }
  orders { nodes { ${STAMPS} number note userId userName userEmail status total shippingAddress ${ADDRESS}
    billingAddress ${ADDRESS} items { productId variantId name variantName sku unitPrice quantity unreturnedQuantity } } }
  apiKeys { id name access createdAt }
}`;

const LOOKUPS = `{
  searched: products(filter: { search: "CREME", category: "kitchen" }) { nodes { id } }
  byVariant: products(filter: { search: "apron-l" }) { nodes { id } }
  sized: stockItems(filter: { options: { name: "size", value: "s" } }) { nodes { name stockCount } }
  scanned: stockItems(filter: { barcode: "4006381333931" }) { nodes { sku } }
  abroad: users(filter: { country: "be", role: "BUYER" }) { nodes { id } }
  byAge: users(sort: { field: AGE, direction: DESC }) { nodes { id } }
  productBySlug(slug: "coming-soon") { id }
  orderByNumber(number: 1002) { id }
}`;

const LOGS = `{
  stockMovements(first: 100) { nodes { id createdAt productId variantId sku change stockCount cause note orderId ${ACTOR} } }
  changeSets(first: 100) { nodes { id createdAt label count kinds undoOf ${ACTOR} } }
  changes(first: 100) { nodes { cursor changeSetId kind recordId action version fields { field from to } } }
  webhooks { id url kinds createdAt status pauseReason cursor backlog failures
    attempts { messageId createdAt durationMs count status error } }
}`;

const AFTERWARDS = `{
  stockItems(first: 100) { nodes { product { id } variant { id } name price stockCount } }
  stockMovements(last: 3) { nodes { id cause change } }
  changes(last: 3) { nodes { cursor kind action } }
}`;

/**
 * Requests with the answers that show a store is still understood: what it holds, and then writes that build
 * on it. They run after it is frozen, and ask for no id or moment that they make themselves.
 */
export async function recordExchanges({ send }, { tokens, sets, expiredCursor, keyedOrder, nextOrder }) {
  const exchanges = [];
  async function record(token, query, { headers, refused } = {}) {
    const { data, errors } = await send(token, query, headers);
    const extensions = errors?.[0].extensions;
    if (extensions?.code !== refused)
      throw new Error(`${query}: ${errors?.[0].message ?? 'was not refused'}`);
    // Wording may change.
    const detail = extensions?.detail?.map(({ loc, type }) => ({ loc, type }));
    const answer = errors ? { errors: [{ extensions: { code: refused, detail } }] } : { data };
    exchanges.push({ token, query, headers, answer });
  }
  const change = (token, field, options) => record(token, `mutation { ${field} }`, options);
  const undo = (id, options) => change(ADMIN_KEY, `undo(changeSetId: "${id}") { undone skipped }`, options);
  const day = (offset) => new Date(Date.now() + offset * 86_400_000).toISOString().slice(0, 10);

  await record(tokens.reader, RECORDS);
  await record(tokens.reader, LOOKUPS);
  await record(ADMIN_KEY, LOGS);
  await record(
    tokens.reader,
    `{ sales(from: "${day(-1)}", to: "${day(1)}") { total orderCount topProducts { name sku quantity total } } }`,
  );
  await record(tokens.reader, `{ changes(after: "${expiredCursor}") { totalCount } }`, {
    refused: 'BAD_USER_INPUT',
  });
  await record(tokens.customer, '{ me { email } cart { total items { productId variantId quantity } } }');

  await change(tokens.customer, keyedOrder, { headers: { 'idempotency-key': 'frozen' } });
  await change(ADMIN_KEY, IMPORT_CAP);
  await change(ADMIN_KEY, importScarf(14));
  await undo(sets.undone, { refused: 'CONFLICT' });
  await undo(sets.adjustment);
  await undo(sets.deletion);
  await change(tokens.customer, nextOrder);
  await change(undefined, `${logIn(EMAIL)} { user { id } }`);
  await change(undefined, `${logIn('locked@example.com')} { token }`, { refused: 'LIMIT_EXCEEDED' });
  await change(
    undefined,
    `resetPassword(token: "${tokens.reset}", newPassword: "Thawed 123") { user { id } }`,
  );
  await record(tokens.reader, AFTERWARDS);
  return exchanges;
}
