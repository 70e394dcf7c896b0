import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { someProduct } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';

const CREATE = 'mutation ($inputs: [CreateProductInput!]!) { createProducts(inputs: $inputs) { id slug } }';
const UPDATE =
  'mutation ($id: ID!, $input: UpdateProductInput!) { updateProduct(id: $id, input: $input) { slug } }';

test('a slug is made from the name, and gives way to slugs that are given', async () => {
  const app = await startApp();
  const slugs = [
    [{ name: "Crème brûlée & Baker's dish!" }, 'creme-brulee-bakers-dish'],
    [{ name: 'Привет, 茶' }, 'привет-茶'],
    [{ name: '😀' }, 'product'],
    [{ name: 'ab '.repeat(80) }, `${'ab-'.repeat(33)}a`],
    [{ name: 'Mug' }, 'mug-3'],
    [{ slug: 'Mug' }, 'mug'],
    [{ name: 'Mug 2' }, 'mug-2'],
  ];
  const created = await app.get(CREATE, { inputs: slugs.map(([fields]) => someProduct(fields)) });
  expect(created.map(({ slug }) => slug)).toEqual(slugs.map(([, slug]) => slug));
  expect(await app.anonymous.get('{ productBySlug(slug: "MUG-3") { id } }')).toEqual({ id: created[4].id });
});

test('a slug stays when the name changes, until it is set or cleared', async () => {
  const app = await startApp();
  const [{ id }] = await app.get(CREATE, {
    inputs: [someProduct({ name: 'Mug' }), someProduct({ name: 'Jug' })],
  });
  const slugAfter = async (input) => (await app.get(UPDATE, { id, input })).slug;
  expect([
    await slugAfter({ name: 'Cup' }),
    await slugAfter({ slug: 'tea_cup™' }),
    await slugAfter({ slug: null }),
    await slugAfter({ slug: null }),
  ]).toEqual(['mug', 'tea_cup™', 'cup', 'cup']);
  expect(await app.refusal(UPDATE, { id, input: { slug: 'JUG' } })).toEqual([
    'CONFLICT',
    'input.slug unique',
  ]);
  for (const slug of ['a b', 'a/b', '..', 'a?b'])
    expect(await app.refusal(UPDATE, { id, input: { slug } })).toEqual([
      'BAD_USER_INPUT',
      'input.slug string_pattern_mismatch',
    ]);
});

test('any number of products of one name can be created at once', async () => {
  const app = await startApp();
  await Promise.all(Array.from({ length: 40 }, () => app.addProduct()));
  await app.get(op.CreateProductsDocument, { inputs: Array(50).fill(someProduct()) });
  const slugs = (await app.all('products', 'slug')).map(({ slug }) => slug);
  expect(new Set(slugs.filter((slug) => /^test-product(-\w+)?$/.test(slug))).size).toBe(90);
});
