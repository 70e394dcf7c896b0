import { expect } from 'vitest';
import { lastSetId, placeOrder } from '../history.js';

export const done = (undone) => ({
  undone,
  skipped: 0,
  problems: [],
  warnings: [],
  changeSetId: expect.any(String),
});
export const conflict = (...problems) => ({ refused: ['CONFLICT', ...problems] });
export const at = ({ id }, rest) => `product.${id}${rest}`;

export const SIZES = ['S', 'M', 'L'].map((name) => ({
  name,
  stockCount: 5,
  options: [{ name: 'Size', value: name }],
}));
export const keep = ({ id, name }, fields = {}) => ({ id, name, ...fields });

export const sell = async (app, product, quantity, variant = undefined) =>
  placeOrder(app, await app.addUser(), { productId: product.id, variantId: variant?.id, quantity });

export async function remove(app, kind, { id }) {
  await app.get(`mutation { delete${kind}(id: "${id}") { id } }`);
  return lastSetId(app);
}

export const review = (customer, { id }) =>
  customer.get(`mutation { createReview(input: { productId: "${id}", text: "Good" }) { id } }`);
