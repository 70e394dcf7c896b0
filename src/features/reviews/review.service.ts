import { type Caller, unauthenticated } from '../../caller.js';
import { type PageRequest, selectPagesByParent } from '../../db/pages.js';
import { lockRowsWhereIn, newStamps, rowsWhereIn } from '../../db/records.js';
import type { Store } from '../../db/store.js';
import { CodedError, refusal, refuseIfAny } from '../../errors.js';
import { notFound, problemAt } from '../../validation/problem.js';
import {
  findProduct,
  ofVisibleProduct,
  type ProductView,
  seesUnpublished,
} from '../products/product.service.js';
import { writeChanges, type Writer } from '../records/change-set.js';
import { problemsOver } from '../records/checked.js';
import { requireTarget, type Target } from '../records/targets.js';
import { findUser } from '../users/user.service.js';
import { type CreateReviewInput, type UpdateReviewArgs, UpdateReviewInput } from './review.input.js';
import { hasReviewed, REVIEWS, toReview } from './review.queries.js';
import type { Review } from './review.type.js';
import { removeReview, saveReview } from './review.writes.js';

export { ratingsOfProducts } from './review.queries.js';

const productExists = async (db: Store, caller: Caller, id: string) =>
  (await findProduct(db, id, { seesUnpublished: seesUnpublished(caller), columns: ['id'] })) !== undefined;

/** A review exists for those who can see its product. */
export async function findReview(db: Store, caller: Caller, id: string): Promise<Review | undefined> {
  const [review] = (await rowsWhereIn(db, 'reviews', 'id', [id])).map(toReview);
  return review && (await productExists(db, caller, review.productId)) ? review : undefined;
}

export function reviewsOfProducts(db: Store, ids: string[], request: PageRequest) {
  return selectPagesByParent(db, REVIEWS, { column: 'product_id', ids }, request, toReview);
}

export function reviewsOfUsers(
  db: Store,
  ids: string[],
  request: PageRequest & Pick<ProductView, 'seesUnpublished'>,
) {
  const conditions = ofVisibleProduct(request, 'reviews');
  return selectPagesByParent(db, REVIEWS, { column: 'user_id', ids, conditions }, request, toReview);
}

export function createReview(
  writer: Writer,
  caller: Caller,
  { productId, text, rating = null }: CreateReviewInput,
): Promise<Review> {
  const loc = ['input', 'productId'];
  return writeChanges(writer, async (changes) => {
    const { tx } = changes;
    if (!(await findUser(tx, caller.id))) throw unauthenticated('The account is gone.');
    if (!(await productExists(tx, caller, productId)))
      throw refusal([problemAt(loc, notFound('product'), productId)]);
    if (await hasReviewed(tx, caller.id, productId)) {
      throw refusal([problemAt(loc, { type: 'unique', msg: 'Already has your review' }, productId)]);
    }
    return saveReview(changes, { after: { ...newStamps(), productId, userId: caller.id, text, rating } });
  });
}

async function lockOwnReview(tx: Store, caller: Caller, target: Target): Promise<Review> {
  const [found] = (await lockRowsWhereIn(tx, 'reviews', 'id', [target.id])).map(toReview);
  const exists = found && (await productExists(tx, caller, found.productId));
  const review = requireTarget('review', exists ? found : undefined, target);
  if (caller.kind === 'admin' || review.userId === caller.id) return review;
  throw new CodedError('FORBIDDEN', 'Only its author may change a review.');
}

export function updateReview(writer: Writer, caller: Caller, args: UpdateReviewArgs): Promise<Review> {
  return writeChanges(writer, async (changes) => {
    const before = await lockOwnReview(changes.tx, caller, args);
    refuseIfAny(await problemsOver(before, UpdateReviewInput, args.input));
    const { text = before.text, rating = before.rating } = args.input;
    return saveReview(changes, { before, after: { ...before, text, rating } });
  });
}

export function deleteReview(writer: Writer, caller: Caller, target: Target): Promise<Review> {
  return writeChanges(writer, async (changes) => {
    const review = await lockOwnReview(changes.tx, caller, target);
    await removeReview(changes, review);
    return review;
  });
}
