import type { Caller } from '../../caller.js';
import { nextOrderNumber } from '../../db/order-number.js';
import { type Page, type PageRequest, selectPage, selectPagesByParent } from '../../db/pages.js';
import { lockRowsWhereIn, newStamps, rowsWhereIn } from '../../db/records.js';
import type { Store } from '../../db/store.js';
import { CodedError, refusal } from '../../errors.js';
import { lockProducts, moveStock, seesUnpublished } from '../products/product.service.js';
import { writeChanges, type Writer } from '../records/change-set.js';
import { requireTarget } from '../records/targets.js';
import { findUser, toAddress } from '../users/user.service.js';
import { type Loc, problemAt, valueError } from '../../validation/problem.js';
import { buyerId, noBuyer } from './buyer.js';
import type { CreateOrderInput, OrdersArgs, SetOrderStatusArgs } from './order.input.js';
import { ORDERS } from './order.listing.js';
import { insertItems, orderConditions, orderRowByNumber, toOrder } from './order.queries.js';
import type { Order, OrderStatus } from './order.type.js';
import { saveOrder } from './order.writes.js';
import { orderRefusal, priceLines, totalOf } from './pricing.js';
import { returnStock } from './return-stock.js';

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

export async function findOrderByNumber(
  db: Store,
  caller: Caller,
  number: number,
): Promise<Order | undefined> {
  const row = await orderRowByNumber(db, number);
  return (row ? [toOrder(row)] : []).find((order) => isVisible(order, caller));
}

export function listOrders(db: Store, caller: Caller, args: OrdersArgs): Promise<Page<Order>> {
  const own = caller.kind === 'customer' ? orderConditions(db, { userId: caller.id }) : [];
  return selectPage(db, ORDERS, [...own, ...orderConditions(db, args.filter)], args, toOrder);
}

export function ordersOfUsers(
  db: Store,
  userIds: string[],
  request: PageRequest,
): Promise<Map<string, Page<Order>>> {
  return selectPagesByParent(db, ORDERS, { column: 'user_id', ids: userIds }, request, toOrder);
}

export function createOrder(
  writer: Writer,
  caller: Caller,
  input: CreateOrderInput,
  { itemsLoc = ['input', 'items'], id }: { itemsLoc?: Loc; id?: string } = {},
): Promise<Order> {
  const userId = buyerId(caller, input.userId);
  return writeChanges(writer, async (changes) => {
    const { tx } = changes;
    const user = userId ? await findUser(tx, userId) : undefined;
    const products = await lockProducts(
      tx,
      input.items.map(({ productId }) => productId),
    );
    if (!seesUnpublished(caller))
      for (const { id, isPublished } of products.values()) if (!isPublished) products.delete(id);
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

    const order: Order = {
      ...newStamps(id),
      number: await nextOrderNumber(tx),
      note: input.note || null,
      userId: user.id,
      userName: user.name,
      userEmail: user.email,
      status: 'PENDING',
      total,
      shippingAddress: toAddress(input.shippingAddress),
      billingAddress: input.billingAddress ? toAddress(input.billingAddress) : null,
    };
    await saveOrder(changes, { after: order });
    await insertItems(tx, order.id, items);
    await moveStock(
      changes,
      products,
      items.map(({ productId, variantId, quantity }) => ({
        productId,
        variantId,
        change: -quantity,
        cause: 'ORDER',
        orderId: order.id,
      })),
    );
    return order;
  });
}

export function setOrderStatus(
  writer: Writer,
  caller: Caller,
  { id, status }: SetOrderStatusArgs,
): Promise<Order> {
  return writeChanges(writer, async (changes) => {
    const found = (await lockRowsWhereIn(changes.tx, 'orders', 'id', [id])).map(toOrder);
    const stored = requireTarget(
      'order',
      found.find((order) => isVisible(order, caller)),
      { id },
    );
    if (caller.kind === 'customer' && (status !== 'CANCELLED' || stored.status === 'PAID')) {
      throw new CodedError('FORBIDDEN', 'A customer may only cancel a pending order.');
    }
    if (!NEXT_STATUSES[stored.status].includes(status)) {
      throw refusal(
        [problemAt(['status'], valueError(`Cannot follow ${stored.status}`), status)],
        'CONFLICT',
      );
    }
    if (status === 'CANCELLED') await returnStock(changes, id);
    return saveOrder(changes, { before: stored, after: { ...stored, status } });
  });
}
