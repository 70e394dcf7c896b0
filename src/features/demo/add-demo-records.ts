import type { Caller } from '../../caller.js';
import { hasMoreRowsThan } from '../../db/records.js';
import type { Store } from '../../db/store.js';
import { createOrder, setOrderStatus } from '../orders/order.service.js';
import { createProducts } from '../products/product.service.js';
import type { Product } from '../products/product.type.js';
import { createReview } from '../reviews/review.service.js';
import { createUsers } from '../users/user.service.js';
import type { User } from '../users/user.type.js';
import { DEMO_ADDRESS, DEMO_PRODUCTS, DEMO_USERS } from './records.js';

const ADMIN: Caller = { kind: 'admin', id: 'demo' };
const as = ({ id }: User): Caller => ({ kind: 'customer', id, sessionHash: '' });

/** Does nothing to a database that has any record. */
export function addDemoRecords(db: Store): Promise<void> {
  return db.write(async (tx) => {
    await tx.run(tx.engine.exclusive('demo'));
    for (const table of ['users', 'products', 'orders'] as const)
      if (await hasMoreRowsThan(tx, table, 0)) return;

    const [buyer, cafe] = (await createUsers(tx, DEMO_USERS)) as [User, User];
    const [mug, dish, pan] = (await createProducts(tx, DEMO_PRODUCTS)) as [Product, Product, Product];
    const order = (user: User, ...lines: [Product, number][]) =>
      createOrder(tx, as(user), {
        items: lines.map(([{ id }, quantity]) => ({ productId: id, quantity })),
        shippingAddress: DEMO_ADDRESS,
      });

    const paid = await order(buyer, [mug, 2], [pan, 1]);
    await setOrderStatus(tx, ADMIN, { id: paid.id, status: 'PAID' });
    await order(cafe, [mug, 12], [dish, 6]);
    await createReview(tx, as(buyer), { productId: mug.id, text: 'Survived a week of camping.', rating: 5 });
    await createReview(tx, as(cafe), { productId: mug.id, text: 'The rim gets hot.', rating: 4 });
  });
}
