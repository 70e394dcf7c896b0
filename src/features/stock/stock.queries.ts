import { sql } from 'kysely';
import { when } from '../../db/conditions.js';
import type { Condition } from '../../db/engine.js';
import type { Store } from '../../db/store.js';
import type { StockItemRow, StockMovementRow } from '../../db/tables/products.js';
import { fromHundredths } from '../../validation/money.js';
import { type StockCauseName, toVariant, VARIANT_COLUMNS } from '../products/product.service.js';
import { toActor } from '../records/actor.js';
import type { StockMovementFilter } from './stock.args.js';
import type { StockItem, StockMovement } from './stock.type.js';

export const ITEM_COLUMNS = [
  ...VARIANT_COLUMNS,
  'product_id',
  '(select name from products owner where owner.id = stock_items.product_id) as product_name',
];

export function toStockItem(row: StockItemRow & { product_name?: string }): StockItem {
  const isVariant = row.id !== row.product_id;
  return {
    productId: row.product_id,
    variant: isVariant ? toVariant(row, row.product_id) : null,
    name: isVariant ? `${row.product_name} (${row.name})` : row.name,
    sku: row.sku,
    barcode: row.barcode,
    price: fromHundredths(row.price),
    stockCount: row.stock_count,
  };
}

export function toMovement(row: StockMovementRow): StockMovement {
  return {
    id: row.id,
    createdAt: row.created_at,
    productId: row.product_id,
    variantId: row.variant_id,
    sku: row.sku,
    change: row.change,
    stockCount: row.stock_count,
    cause: row.cause as StockCauseName,
    note: row.note,
    orderId: row.order_id,
    actor: toActor(row),
  };
}

export function movementConditions(filter: StockMovementFilter): Condition[] {
  return [
    ...when(filter.productId, (id) => sql`product_id = ${id}`),
    ...when(filter.variantId, (id) => sql`variant_id = ${id}`),
    ...when(filter.createdAfter, (moment) => sql`created_at >= ${moment.getTime()}`),
    ...when(filter.createdBefore, (moment) => sql`created_at <= ${moment.getTime()}`),
  ];
}

/** The products that these keys lead to. Two rows for each key are enough to tell that it is ambiguous. */
export async function productIdsWith(
  db: Store,
  column: 'id' | 'sku_key' | 'barcode',
  keys: string[],
): Promise<string[]> {
  if (keys.length === 0) return [];
  const rows = await db.all(
    sql<{ product_id: string }>`select product_id from (
      select product_id, row_number() over (partition by ${sql.ref(column)} order by variant_count, id) as place
      from stock_items where ${db.engine.isIn(column, keys)}) found where place <= 2`,
  );
  return rows.map((row) => row.product_id);
}
