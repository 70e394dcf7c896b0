import type { Caller } from '../../caller.js';
import type { Store } from '../../db/store.js';
import { ofVisibleProduct, seesUnpublished } from '../products/product.service.js';
import { toReview } from './review.queries.js';
import type { Review } from './review.type.js';

/** A review exists for those who can see its product. */
export async function findReview(db: Store, caller: Caller, id: string): Promise<Review | undefined> {
  const visible = ofVisibleProduct({ seesUnpublished: seesUnpublished(caller) }, 'reviews');
  const row = await db.first(
    db.sql
      .selectFrom('reviews')
      .selectAll()
      .where((where) => where.and([where('id', '=', id), ...visible])),
  );
  return row && toReview(row);
}
