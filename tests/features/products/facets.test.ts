import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { someProduct } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';

const FACETS = `query ($filter: ProductFilter) { products(filter: $filter, first: 100) {
  nodes { category tags }
  facets { categories { value count } tags { value count } } } }`;

const price = fc.integer({ min: 1, max: 6 });
const some = (fields) => fc.record(fields, { requiredKeys: [] });
const flags = { isAvailable: fc.boolean(), isPublished: fc.boolean() };
const category = fc.constantFrom('cups', 'tea', null);
const edits = some({ price, category, tags: fc.subarray(['big', 'green', 'loose']), ...flags });
const filters = some({ minPrice: price, maxPrice: price, category, ...flags }).map((filter) =>
  filter.minPrice > filter.maxPrice ? { ...filter, maxPrice: undefined } : filter,
);

const counted = (values) =>
  [...new Set(values)]
    .sort()
    .map((value) => ({ value, count: values.filter((each) => each === value).length }))
    .sort((a, b) => b.count - a.count);

test('after any edits, facets count the products that the same filter lists', async () => {
  const app = await startApp();
  const products = await app.get(op.CreateProductsDocument, {
    inputs: fc.sample(edits, { seed: 1, numRuns: 8 }).map(someProduct),
  });
  const step = async ({ id }, input, filter) => {
    await app.get(op.UpdateProductDocument, { id, input });
    for (const client of [app, app.anonymous]) {
      const { nodes, facets } = await client.get(FACETS, { filter });
      expect(facets).toEqual({
        categories: counted(nodes.flatMap((node) => node.category ?? [])),
        tags: counted(nodes.flatMap((node) => node.tags)),
      });
    }
  };
  await fc.assert(fc.asyncProperty(fc.constantFrom(...products), edits, filters, step), {
    seed: 2,
    numRuns: 80,
    endOnFailure: true,
  });
});
