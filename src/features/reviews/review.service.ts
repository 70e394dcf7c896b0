import { type Caller, unauthenticated } from '../../caller.js';
import { type PageRequest, selectPagesByParent } from '../../db/pages.js';
import { deleteRows, lockRecord, newStamps, nextStamps } from '../../db/records.js';
import type { Store } from '../../db/store.js';
import { CodedError, refusal } from '../../errors.js';
import type { VersionedArgs } from '../../graphql/record.input.js';
import { findProduct } from '../products/product.service.js';
import { findUser } from '../users/user.service.js';
import { notFound, problemAt } from '../../validation/problem.js';
import type { CreateReviewInput, UpdateReviewArgs } from './review.input.js';
import { hasReviewed, REVIEWS, saveReview, toReview } from './review.queries.js';
import type { Review } from './review.type.js';

export { ratingsOfProducts } from './review.queries.js';

export function reviewsOfProducts(db: Store, ids: string[], request: PageRequest) {
  return selectPagesByParent(db, REVIEWS, { column: 'product_id', ids }, request, toReview);
}

export function reviewsOfUsers(db: Store, ids: string[], request: PageRequest) {
  return selectPagesByParent(db, REVIEWS, { column: 'user_id', ids }, request, toReview);
}

export function createReview(
  db: Store,
  caller: Caller,
  { productId, text, rating = null }: CreateReviewInput,
): Promise<Review> {
  const loc = ['input', 'productId'];
  return db.write(async (tx) => {
    if (!(await findUser(tx, caller.id))) throw unauthenticated('The account is gone.');
    if (!(await findProduct(tx, productId))) throw refusal([problemAt(loc, notFound('product'), productId)]);
    if (await hasReviewed(tx, caller.id, productId)) {
      throw refusal([problemAt(loc, { type: 'unique', msg: 'Already has your review' }, productId)]);
    }
    const review = { ...newStamps(), productId, userId: caller.id, text, rating };
    await saveReview(tx, review);
    return review;
  });
}

async function lockOwnReview(tx: Store, caller: Caller, target: VersionedArgs): Promise<Review> {
  const review = toReview(await lockRecord(tx, 'reviews', target));
  if (caller.kind === 'admin' || review.userId === caller.id) return review;
  throw new CodedError('FORBIDDEN', 'Only its author may change a review.');
}

export function updateReview(db: Store, caller: Caller, args: UpdateReviewArgs): Promise<Review> {
  return db.write(async (tx) => {
    const stored = await lockOwnReview(tx, caller, args);
    const { text = stored.text, rating = stored.rating } = args.input;
    const review = { ...stored, ...nextStamps(stored), text, rating };
    await saveReview(tx, review);
    return review;
  });
}

export function deleteReview(db: Store, caller: Caller, args: VersionedArgs): Promise<Review> {
  return db.write(async (tx) => {
    const review = await lockOwnReview(tx, caller, args);
    await deleteRows(tx, 'reviews', [review.id]);
    return review;
  });
}
