import { sql } from 'kysely';
import type { Listing } from '../../db/keyset.js';
import { byId, stampsOf } from '../../db/records.js';
import type { Store } from '../../db/store.js';
import type { ReviewRow } from '../../db/tables/reviews.js';
import type { Review } from './review.type.js';

export const REVIEWS = { table: 'reviews', sorts: {} } satisfies Listing;

export function toReview(row: ReviewRow): Review {
  return {
    ...stampsOf(row),
    productId: row.product_id,
    userId: row.user_id,
    text: row.text,
    rating: row.rating,
  };
}

export async function hasReviewed(db: Store, userId: string, productId: string): Promise<boolean> {
  const query = db.sql
    .selectFrom('reviews')
    .select('id')
    .where('user_id', '=', userId)
    .where('product_id', '=', productId);
  return (await db.first(query)) !== undefined;
}

export async function ratingsOfProducts(db: Store, productIds: string[]) {
  const rows = await db.all(
    db.sql
      .selectFrom('reviews')
      .select([
        'product_id as id',
        sql<number>`count(*)`.as('count'),
        sql<number>`count(rating)`.as('rated'),
        sql<number>`sum(rating)`.as('sum'),
      ])
      .where(db.engine.isIn('product_id', productIds))
      .groupBy('product_id'),
  );
  // Divided here, because the engines round an average differently.
  return byId(
    rows.map(({ id, count, rated, sum }) => ({ id, count, average: rated > 0 ? sum / rated : null })),
  );
}
