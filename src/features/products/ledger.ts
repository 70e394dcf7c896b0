import type { StockMovementRow } from '../../db/tables/products.js';
import { actorColumns } from '../records/actor.js';
import type { ChangeSet } from '../records/change-set.js';
import type { Product } from './product.type.js';
import { type Item, itemsOf } from './stock-item.js';

export type StockCauseName =
  'OPENING' | 'ADJUSTMENT' | 'UPDATE' | 'IMPORT' | 'ORDER' | 'CANCELLATION' | 'UNDO';

/** A change to an item, whose `stockCount` is the count afterwards. */
export interface Movement extends Omit<Item, 'barcode'> {
  change: number;
  cause: StockCauseName;
  note?: string | null;
  orderId?: string;
}

/** What takes each item from one state of a product to another. An item that ends is taken down to 0. */
export function movementsBetween(
  before: Product | undefined,
  after: Product | undefined,
  cause: StockCauseName,
): Movement[] {
  const ended = new Map((before ? itemsOf(before) : []).map((item) => [item.variantId, item]));
  const movements = (after ? itemsOf(after) : []).flatMap((item): Movement | [] => {
    const old = ended.get(item.variantId);
    ended.delete(item.variantId);
    if (!old) return { ...item, change: item.stockCount, cause: cause === 'UNDO' ? cause : 'OPENING' };
    return old.stockCount === item.stockCount
      ? []
      : { ...item, change: item.stockCount - old.stockCount, cause };
  });
  const note = after ? 'The item was removed' : 'The product was deleted';
  const closing = [...ended.values()]
    .filter(({ stockCount }) => stockCount > 0)
    .map((item) => ({ ...item, stockCount: 0, change: -item.stockCount, cause, note }));
  return [...closing, ...movements];
}

export async function appendMovements(
  { tx, actor }: ChangeSet,
  movements: Movement[],
): Promise<StockMovementRow[]> {
  const shared = { created_at: Date.now(), ...actorColumns(actor) };
  const rows = movements.map((movement) => ({
    product_id: movement.productId,
    variant_id: movement.variantId,
    sku: movement.sku,
    change: movement.change,
    stock_count: movement.stockCount,
    cause: movement.cause,
    note: movement.note ?? null,
    order_id: movement.orderId ?? null,
    ...shared,
  }));
  const stored = await tx.insertValues(
    'stock_movements',
    Object.keys(rows[0] ?? {}),
    rows.map(Object.values),
    ' returning id',
  );
  // Ids are given in the order of the rows, but need not come back in it.
  const ids = stored.map(({ id }) => id as number).sort((a, b) => a - b);
  return rows.map((row, index) => ({ id: ids[index] as number, ...row }));
}
