import { someProduct } from './client.js';
import { CreateProductsDocument } from './generated/operations.js';
import { runSql } from './place.js';

/** Products with so much text to search that a hundred searches of them all take many seconds. */
export async function addSlowProducts(app, count) {
  await app.get(CreateProductsDocument, { inputs: Array(count).fill(someProduct({ category: 'Slow' })) });
  const text = app.place.databaseUrl ? "repeat('0', 1000000)" : 'hex(zeroblob(100000))';
  if (app.place.databaseUrl) await runSql(app.place, 'drop index products_search');
  else await runSql(app.place, 'drop trigger products_search_update');
  await runSql(app.place, `update products set search_text = ${text}`);
}

/** Searches too short for the index, which nothing matches. */
export const shortSearches = (count, first = 0) =>
  `{ or: [${Array.from({ length: count }, (_, index) => `{ search: "0${String.fromCharCode(0x4e00 + first + index)}" }`)}] }`;
