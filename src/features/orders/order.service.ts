import type { Caller } from '../../caller.js';
import { type Page, type PageRequest, selectPage, selectPagesByParent } from '../../db/pages.js';
import { lockRecord, missingRecord, newStamps, nextStamps, rowsWhereIn } from '../../db/records.js';
import type { Store } from '../../db/store.js';
import { CodedError, refusal } from '../../errors.js';
import { changeStock, lockProducts } from '../products/product.service.js';
import { findUser, toAddress } from '../users/user.service.js';
import { type Loc, problemAt, valueError } from '../../validation/problem.js';
import { buyerId, noBuyer } from './buyer.js';
import type { CreateOrderInput, OrdersArgs, SetOrderStatusArgs } from './order.input.js';
import { ORDERS } from './order.listing.js';
import { insertOrder, itemsOfOrders, orderConditions, replaceOrder, toOrder } from './order.queries.js';
import type { Order, OrderStatus } from './order.type.js';
import { orderRefusal, priceLines, totalOf } from './pricing.js';

export { itemsOfOrders } from './order.queries.js';

const NEXT_STATUSES: Record<OrderStatus, OrderStatus[]> = {
  PENDING: ['PAID', 'CANCELLED'],
  PAID: ['SHIPPED', 'CANCELLED'],
  SHIPPED: ['DELIVERED'],
  DELIVERED: [],
  CANCELLED: [],
};

// To a customer, another's order does not exist.
const isVisible = (order: Order, caller: Caller) => caller.kind !== 'customer' || order.userId === caller.id;

export async function findOrder(db: Store, caller: Caller, id: string): Promise<Order | undefined> {
  return (await rowsWhereIn(db, 'orders', 'id', [id])).map(toOrder).find((order) => isVisible(order, caller));
}

export function listOrders(db: Store, caller: Caller, args: OrdersArgs): Promise<Page<Order>> {
  const own = caller.kind === 'customer' ? orderConditions({ userId: caller.id }) : [];
  return selectPage(db, ORDERS, [...own, ...orderConditions(args.filter ?? {})], args, toOrder);
}

export function ordersOfUsers(
  db: Store,
  userIds: string[],
  request: PageRequest,
): Promise<Map<string, Page<Order>>> {
  return selectPagesByParent(db, ORDERS, { column: 'user_id', ids: userIds }, request, toOrder);
}

export function createOrder(
  db: Store,
  caller: Caller,
  input: CreateOrderInput,
  itemsLoc: Loc = ['input', 'items'],
): Promise<Order> {
  const userId = buyerId(caller, input.userId);
  return db.write(async (tx) => {
    const user = userId ? await findUser(tx, userId) : undefined;
    const products = await lockProducts(
      tx,
      input.items.map(({ productId }) => productId),
    );
    const { items, problems } = priceLines(input.items, products, itemsLoc);
    const total = totalOf(items);
    if (input.expectedTotal != null && items.length === input.items.length && input.expectedTotal !== total) {
      problems.push(
        problemAt(
          ['input', 'expectedTotal'],
          valueError(`Is not the total, ${total.toFixed(2)}`),
          input.expectedTotal,
        ),
      );
    }
    if (!user) throw orderRefusal([noBuyer(userId, ['input', 'userId']), ...problems]);
    if (problems.length > 0) throw orderRefusal(problems);

    await changeStock(
      tx,
      products,
      items.map((item) => ({ ...item, change: -item.quantity })),
    );
    const order: Order = {
      ...newStamps(),
      userId: user.id,
      userName: user.name,
      userEmail: user.email,
      status: 'PENDING',
      total,
      shippingAddress: toAddress(input.shippingAddress),
      billingAddress: input.billingAddress ? toAddress(input.billingAddress) : null,
    };
    await insertOrder(tx, order, items);
    return order;
  });
}

async function returnStock(tx: Store, orderId: string): Promise<void> {
  const items = (await itemsOfOrders(tx, [orderId])).get(orderId) ?? [];
  const products = await lockProducts(
    tx,
    items.map(({ productId }) => productId),
  );
  await changeStock(
    tx,
    products,
    items.map((item) => ({ ...item, change: item.quantity })),
  );
}

export function setOrderStatus(
  db: Store,
  caller: Caller,
  { id, status }: SetOrderStatusArgs,
): Promise<Order> {
  return db.write(async (tx) => {
    const stored = toOrder(await lockRecord(tx, 'orders', { id }));
    if (!isVisible(stored, caller)) throw missingRecord('orders', id);
    if (caller.kind === 'customer' && (status !== 'CANCELLED' || stored.status === 'PAID')) {
      throw new CodedError('FORBIDDEN', 'A customer may only cancel a pending order.');
    }
    if (!NEXT_STATUSES[stored.status].includes(status)) {
      throw refusal(
        [problemAt(['status'], valueError(`Cannot follow ${stored.status}`), status)],
        'CONFLICT',
      );
    }
    if (status === 'CANCELLED') await returnStock(tx, id);
    const order = { ...stored, ...nextStamps(stored), status };
    await replaceOrder(tx, order);
    return order;
  });
}
