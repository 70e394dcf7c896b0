import type { Store } from '../../db/store.js';
import { ofVisibleProduct, type ProductView } from '../products/product.service.js';

export interface CartLine {
  id: string;
  productId: string;
  variantId: string | null;
  quantity: number;
}

/** A line whose product is unpublished is kept for when it returns, but does not exist for the customer. */
export function linesOf(db: Store, userId: string, view: ProductView): Promise<CartLine[]> {
  const columns = ['id', 'product_id as productId', 'variant_id as variantId', 'quantity'] as const;
  return db.all(
    db.sql
      .selectFrom('cart_items')
      .select(columns)
      .where((where) => where.and([where('user_id', '=', userId), ...ofVisibleProduct(view, 'cart_items')]))
      .orderBy('id'),
  );
}

export function saveLine(tx: Store, userId: string, { id, productId, variantId, quantity }: CartLine) {
  return tx.replace('cart_items', [
    { id, user_id: userId, product_id: productId, variant_id: variantId, quantity },
  ]);
}

export const deleteLine = (tx: Store, id: string) =>
  tx.run(tx.sql.deleteFrom('cart_items').where('id', '=', id));

export const emptyCart = (tx: Store, userId: string) =>
  tx.run(tx.sql.deleteFrom('cart_items').where('user_id', '=', userId));
