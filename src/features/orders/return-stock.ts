import { MAX_INT } from '../../validation/leaf.js';
import { itemOf, lockProducts, moveStock, type StockStep } from '../products/product.service.js';
import type { ChangeSet } from '../records/change-set.js';
import { itemsOfOrders, markUnreturned } from './order.queries.js';

/** Puts a cancelled order's units back. Those that cannot go back are marked on the order and in the ledger. */
export async function returnStock(changes: ChangeSet, orderId: string): Promise<void> {
  const { tx } = changes;
  const items = (await itemsOfOrders(tx, [orderId])).get(orderId) ?? [];
  const products = await lockProducts(
    tx,
    items.map(({ productId }) => productId),
  );
  const room = new Map([...products.values()].map(({ id, stockCount }) => [id, MAX_INT - stockCount]));
  const steps: StockStep[] = [];
  for (const [position, { productId, variantId, sku, quantity }] of items.entries()) {
    const exists = itemOf(products.get(productId), variantId) !== undefined;
    const left = room.get(productId) ?? 0;
    const change = exists ? Math.min(quantity, left) : 0;
    room.set(productId, left - change);
    const lost = quantity - change;
    if (lost > 0) await markUnreturned(tx, orderId, position, lost);
    const reason = exists ? 'the count is at its highest' : 'the item is gone';
    const note = lost > 0 ? `${lost} of ${quantity} could not return: ${reason}` : null;
    steps.push({ productId, variantId, sku, change, cause: 'CANCELLATION', orderId, note });
  }
  await moveStock(changes, products, steps);
}
