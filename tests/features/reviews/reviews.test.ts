import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { UNKNOWN_ID } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';

test('a customer reviews a product once, within the rules', async () => {
  const app = await startApp();
  const [customer, { id: productId }] = [await app.addCustomer(), await app.addProduct()];
  const review = (fields) => [op.CreateReviewDocument, { input: { productId, text: 'Good', ...fields } }];
  expect(await customer.refusal(...review({ text: ' ', rating: 6 }))).toEqual([
    'BAD_USER_INPUT',
    'input.text string_too_short',
    'input.rating less_than_equal',
  ]);
  expect(await customer.refusal(...review({ productId: UNKNOWN_ID }))).toEqual([
    'NOT_FOUND',
    'input.productId not_found',
  ]);
  const answers = await Promise.all([1, 2, 3].map(() => customer.send(...review())));
  expect(answers.map(({ errors }) => errors?.[0].extensions.code ?? 'stored').sort()).toEqual([
    'CONFLICT',
    'CONFLICT',
    'stored',
  ]);
});

test('the public sees reviews and ratings as they are edited and deleted', async () => {
  const app = await startApp();
  const { id: productId } = await app.addProduct();
  await app.addProduct();
  const authors = [];
  for (const [name, rating] of [
    ['A', 5],
    ['B', 2],
    ['C', null],
  ]) {
    const author = await app.addCustomer({ name });
    authors.push(
      Object.assign(author, {
        review: await author.get(op.CreateReviewDocument, { input: { productId, text: 'Text', rating } }),
      }),
    );
  }
  const shown = () =>
    app.anonymous.all('products', 'averageRating reviewCount reviews(first: 2) { nodes { authorName } }');
  const summary = (averageRating, reviewCount, names) => ({
    averageRating,
    reviewCount,
    reviews: { nodes: [...names].map((authorName) => ({ authorName })) },
  });
  expect(await shown()).toEqual([summary(3.5, 3, 'AB'), summary(null, 0, '')]);

  const [a, b, c] = authors;
  expect(
    await b.get(
      `mutation { updateReview(id: "${b.review.id}", input: { rating: null }) { text rating version } }`,
    ),
  ).toEqual({ text: 'Text', rating: null, version: 2 });
  expect(await b.get('{ me { reviews { nodes { id } } } }')).toEqual({
    reviews: { nodes: [{ id: b.review.id }] },
  });
  await c.get(`mutation { deleteReview(id: "${c.review.id}") { id } }`);
  await app.get(op.DeleteUserDocument, { id: a.user.id });
  expect((await shown())[0]).toEqual(summary(null, 1, 'B'));
});
