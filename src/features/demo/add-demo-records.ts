import type { Caller } from '../../caller.js';
import { idAt } from '../../db/ids.js';
import { hasMoreRowsThan } from '../../db/records.js';
import type { Store } from '../../db/store.js';
import { createOrder, setOrderStatus } from '../orders/order.service.js';
import { createProducts } from '../products/product.service.js';
import type { Product } from '../products/product.type.js';
import { type Actor, actorOf } from '../records/actor.js';
import { type Author, type ChangeSet, writeChanges } from '../records/change-set.js';
import type { CreateReviewInput } from '../reviews/review.input.js';
import { createReview } from '../reviews/review.service.js';
import { createUsers } from '../users/user.service.js';
import type { User } from '../users/user.type.js';
import { DRAFT_PRODUCT, SOLD_PRODUCTS } from './more-products.js';
import { type PastOrder, pastOrders, stockedFor } from './past-orders.js';
import { DEMO_ADDRESS, DEMO_CUSTOMER, DEMO_PRODUCTS, DEMO_USERS } from './records.js';

const ADMIN: Caller = { kind: 'admin', id: 'demo' };
const DEMO: Actor = { kind: 'SYSTEM', id: null, name: 'Demo' };
const as = ({ id }: User): Caller => ({ kind: 'customer', id, sessionHash: '' });

async function placePastOrders(changes: ChangeSet, orders: PastOrder[], users: User[], products: Product[]) {
  for (const { placedAt, buyer, lines, statuses } of orders) {
    const items = lines.map(({ product, variant, quantity }) => {
      const { id, variants } = products[product] as Product;
      return { productId: id, variantId: variants[variant]?.id, quantity };
    });
    const input = { userId: users[buyer]?.id, items, shippingAddress: DEMO_ADDRESS };
    const { id } = await createOrder(changes, ADMIN, input, { id: idAt(placedAt) });
    for (const status of statuses) await setOrderStatus(changes, ADMIN, { id, status });
  }
}

/** Does nothing to a database that has any record. Says whether it added them. */
export function addDemoRecords(db: Store, password: string): Promise<boolean> {
  return db.write(async (tx) => {
    await tx.run(tx.engine.exclusive('demo'));
    for (const table of ['users', 'products', 'orders'] as const)
      if (await hasMoreRowsThan(tx, table, 0)) return false;

    const by = (label: string, actor = DEMO): Author => ({ db: tx, actor, label });
    const inputs = DEMO_USERS.map((user) => (user.email === DEMO_CUSTOMER ? { ...user, password } : user));
    const users = await createUsers(by('createUsers'), inputs);
    const [buyer, cafe] = users as [User, User];
    const [mug, dish, pan] = (await createProducts(by('createProducts'), DEMO_PRODUCTS)) as [
      Product,
      Product,
      Product,
    ];

    const past = pastOrders(SOLD_PRODUCTS, Date.now());
    const sold = await createProducts(by('createProducts'), [
      ...stockedFor(past, SOLD_PRODUCTS),
      DRAFT_PRODUCT,
    ]);
    await writeChanges(by('pastOrders'), (changes) => placePastOrders(changes, past, users, sold));

    const order = (user: User, ...lines: [Product, number][]) =>
      createOrder(by('createOrder', actorOf(as(user))), as(user), {
        items: lines.map(([{ id }, quantity]) => ({ productId: id, quantity })),
        shippingAddress: DEMO_ADDRESS,
      });
    const paid = await order(buyer, [mug, 2], [pan, 1]);
    await setOrderStatus(by('setOrderStatus'), ADMIN, { id: paid.id, status: 'PAID' });
    await order(cafe, [mug, 12], [dish, 6]);

    const review = (user: User, input: CreateReviewInput) =>
      createReview(by('createReview', actorOf(as(user))), as(user), input);
    await review(buyer, { productId: mug.id, text: 'Survived a week of camping.', rating: 5 });
    await review(cafe, { productId: mug.id, text: 'The rim gets hot.', rating: 4 });
    return true;
  });
}
