import { sql } from 'kysely';
import { changedBetween, when } from '../../db/conditions.js';
import type { Condition } from '../../db/engine.js';
import { groupBy } from '../../db/group-by.js';
import { stampColumns, stampsOf } from '../../db/records.js';
import { searchWords } from '../../db/search-keys.js';
import type { Store } from '../../db/store.js';
import type { OrderItemRow, OrderRow } from '../../db/tables/orders.js';
import type { Address } from '../users/user.type.js';
import { fromHundredths, toHundredths } from '../../validation/money.js';
import type { OrderFilter } from './order.input.js';
import type { Order, OrderItem, OrderStatus } from './order.type.js';

export function toOrder(row: OrderRow): Order {
  return {
    ...stampsOf(row),
    number: row.number,
    note: row.note,
    userId: row.user_id,
    userName: row.user_name,
    userEmail: row.user_email,
    status: row.status as OrderStatus,
    total: fromHundredths(row.total),
    shippingAddress: JSON.parse(row.shipping_address) as Address,
    billingAddress: row.billing_address === null ? null : (JSON.parse(row.billing_address) as Address),
  };
}

export function toRow(order: Order): OrderRow {
  return {
    ...stampColumns(order),
    number: order.number,
    note: order.note,
    user_id: order.userId,
    user_name: order.userName,
    user_email: order.userEmail,
    status: order.status,
    total: toHundredths(order.total),
    shipping_address: JSON.stringify(order.shippingAddress),
    billing_address: order.billingAddress && JSON.stringify(order.billingAddress),
  };
}

function toItem(row: OrderItemRow): OrderItem {
  return {
    productId: row.product_id,
    variantId: row.variant_id,
    name: row.name,
    variantName: row.variant_name,
    sku: row.sku,
    unitPrice: fromHundredths(row.unit_price),
    quantity: row.quantity,
    total: fromHundredths(row.unit_price * row.quantity),
    unreturnedQuantity: row.unreturned,
  };
}

function searched(db: Store, search: string): Condition[] {
  const number = /^#?(\d{1,9})$/.exec(search)?.[1];
  if (number) return [sql`number = ${Number(number)}`];
  const words = searchWords(search);
  return words.length === 0
    ? []
    : [sql`user_id in (select id from users where ${db.engine.containsAll('users', words)})`];
}

export function orderConditions(db: Store, given: OrderFilter | null | undefined): Condition[] {
  const filter = given ?? {};
  return [
    ...when(filter.search, (search) => searched(db, search)),
    ...when(filter.status, (status) => sql`status = ${status}`),
    ...when(filter.userId, (id) => sql`user_id = ${id}`),
    ...changedBetween(filter),
  ];
}

export const orderRowByNumber = (db: Store, number: number) =>
  db.first(db.sql.selectFrom('orders').selectAll().where('number', '=', number));

export async function itemsOfOrders(db: Store, orderIds: string[]): Promise<Map<string, OrderItem[]>> {
  const rows = await db.all(
    db.sql
      .selectFrom('order_items')
      .selectAll()
      .where(db.engine.isIn('order_id', orderIds))
      .orderBy('position'),
  );
  return new Map([...groupBy(rows, (row) => row.order_id)].map(([id, items]) => [id, items.map(toItem)]));
}

export async function insertItems(tx: Store, orderId: string, items: OrderItem[]): Promise<void> {
  const rows = items.map((item, position) => ({
    order_id: orderId,
    position,
    product_id: item.productId,
    variant_id: item.variantId,
    name: item.name,
    variant_name: item.variantName,
    sku: item.sku,
    unit_price: toHundredths(item.unitPrice),
    quantity: item.quantity,
    unreturned: item.unreturnedQuantity,
  }));
  await tx.insert('order_items', rows);
}

export function markUnreturned(
  tx: Store,
  orderId: string,
  position: number,
  unreturned: number,
): Promise<void> {
  return tx.run(
    tx.sql
      .updateTable('order_items')
      .set({ unreturned })
      .where('order_id', '=', orderId)
      .where('position', '=', position),
  );
}
