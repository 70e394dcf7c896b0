import { belongsTo } from '../../caller.js';
import type { Context } from '../../graphql/context.js';
import type { Node } from '../../graphql/node.type.js';
import { findOrder } from '../orders/order.service.js';
import { findProduct, findVariants, viewOf } from '../products/product.service.js';
import { findReview } from '../reviews/review.service.js';
import { findUser } from '../users/user.service.js';

type Find = (context: Context, id: string) => Promise<Node | undefined> | undefined;

/** An id does not tell its type, so these are tried in turn, the likeliest first. */
const FINDERS: Record<string, Find> = {
  Product: (context, id) => findProduct(context.db, id, viewOf(context)),
  Variant: async (context, id) => (await findVariants(context.db, [id], viewOf(context))).get(id),
  Review: ({ db, caller }, id) => findReview(db, caller, id),
  Order: ({ db, caller }, id) => (belongsTo(caller, 'signedIn') ? findOrder(db, caller, id) : undefined),
  User: ({ db, caller }, id) =>
    belongsTo(caller, 'staff') || (caller.kind === 'customer' && caller.id === id)
      ? findUser(db, id)
      : undefined,
};

/** A record that the caller may not see is as absent as one that does not exist, so that no id can be probed. */
export async function findNode(
  context: Context,
  id: string,
): Promise<(Node & { __typename: string }) | undefined> {
  for (const [__typename, find] of Object.entries(FINDERS)) {
    const record = await find(context, id);
    if (record) return { ...record, __typename };
  }
  return undefined;
}
