import type { Caller } from '../../caller.js';
import { newId } from '../../db/ids.js';
import type { Store } from '../../db/store.js';
import { refusal } from '../../errors.js';
import { findProduct, findProducts, itemOf, viewOf } from '../products/product.service.js';
import type { Product } from '../products/product.type.js';
import { writeChanges, type Writer } from '../records/change-set.js';
import { findUser } from '../users/user.service.js';
import { problemAt, valueError } from '../../validation/problem.js';
import { tooFewItems } from '../../validation/rule.js';
import { buyerId, lockBuyer } from './buyer.js';
import type { AddToCartArgs, CartLineArgs, SetCartQuantityArgs } from './cart.input.js';
import { deleteLine, emptyCart, linesOf, saveLine } from './cart.queries.js';
import type { Cart, CartItem } from './cart.type.js';
import { type CheckOutInput, MAX_ITEMS, MAX_QUANTITY } from './order.input.js';
import { createOrder } from './order.service.js';
import type { Order } from './order.type.js';
import { choose, lineTotal, orderRefusal, shortage, totalOf } from './pricing.js';

const ITEMS_LOC = ['cart', 'items'];

async function cartOf(db: Store, caller: Caller, userId: string): Promise<Cart> {
  const view = viewOf({ caller });
  const lines = await linesOf(db, userId, view);
  const products = await findProducts(
    db,
    lines.map(({ productId }) => productId),
    view,
  );
  const items = lines
    .filter(({ productId }) => products.has(productId))
    .map((line, index): CartItem => {
      const product = products.get(line.productId) as Product;
      const variant = product.variants.find(({ id }) => id === line.variantId);
      const { price, stockCount } = variant ?? product;
      const loc = [...ITEMS_LOC, index];
      const choice = choose(product, line, loc);
      const problem = 'loc' in choice ? choice : shortage(stockCount, line.quantity, loc);
      const total = itemOf(product, line.variantId) ? lineTotal(price, line.quantity) : 0;
      return { ...line, product, variant, unitPrice: price, total, problem };
    });
  return { id: `cart:${userId}`, items, total: totalOf(items) };
}

export async function findCart(
  db: Store,
  caller: Caller,
  userId: string | null | undefined,
): Promise<Cart | undefined> {
  const id = buyerId(caller, userId);
  return id && (await findUser(db, id)) ? cartOf(db, caller, id) : undefined;
}

function changeLine(
  db: Store,
  caller: Caller,
  args: CartLineArgs,
  quantityFrom: (current: number) => number,
): Promise<Cart> {
  const { productId, variantId = null } = args;
  return db.write(async (tx) => {
    const buyer = await lockBuyer(tx, caller, args.userId, ['userId']);
    const lines = await linesOf(tx, buyer.id, viewOf({ caller }));
    const line = lines.find((each) => each.productId === productId && each.variantId === variantId);
    const quantity = quantityFrom(line?.quantity ?? 0);

    // A line can always be removed, even when what it names can no longer be bought.
    if (quantity === 0) {
      if (line) await deleteLine(tx, line.id);
      return cartOf(tx, caller, buyer.id);
    }
    const choice = choose(await findProduct(tx, productId, viewOf({ caller })), args, []);
    if ('loc' in choice) throw orderRefusal([choice]);
    if (!line && lines.length >= MAX_ITEMS) {
      throw refusal([
        problemAt(['productId'], valueError(`Would take the cart past ${MAX_ITEMS} lines`), productId),
      ]);
    }
    await saveLine(tx, buyer.id, { id: line?.id ?? newId(), productId, variantId, quantity });
    return cartOf(tx, caller, buyer.id);
  });
}

export function addToCart(db: Store, caller: Caller, args: AddToCartArgs): Promise<Cart> {
  return changeLine(db, caller, args, (current) => {
    const le = MAX_QUANTITY - current;
    if (args.quantity <= le) return current + args.quantity;
    const msg = `Must be at most ${le}, as the cart already holds ${current}`;
    throw refusal([problemAt(['quantity'], { type: 'less_than_equal', msg, ctx: { le } }, args.quantity)]);
  });
}

export function setCartQuantity(db: Store, caller: Caller, args: SetCartQuantityArgs): Promise<Cart> {
  return changeLine(db, caller, args, () => args.quantity);
}

export function checkOut(writer: Writer, caller: Caller, input: CheckOutInput): Promise<Order> {
  return writeChanges(writer, async (changes) => {
    const { tx } = changes;
    const buyer = await lockBuyer(tx, caller, input.userId, ['input', 'userId']);
    const items = await linesOf(tx, buyer.id, viewOf({ caller }));
    if (items.length === 0) throw refusal([problemAt(ITEMS_LOC, tooFewItems(1, 0))]);
    const order = await createOrder(changes, caller, { ...input, items }, { itemsLoc: ITEMS_LOC });
    await emptyCart(tx, buyer.id);
    return order;
  });
}
