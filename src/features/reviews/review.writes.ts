import { stampColumns } from '../../db/records.js';
import type { ReviewRow } from '../../db/tables/reviews.js';
import type { ChangeSet } from '../records/change-set.js';
import { changedFields } from '../records/field-changes.js';
import type { Edit, RecordKind } from '../records/record-kind.js';
import { removeRecords, saveRecord } from '../records/write-records.js';
import type { Review } from './review.type.js';

function toRow(review: Review): ReviewRow {
  const { productId, userId, rating, text } = review;
  return { ...stampColumns(review), product_id: productId, user_id: userId, rating, text };
}

const REVIEW: RecordKind<Review> = {
  name: 'REVIEW',
  table: 'reviews',
  uniqueFields: [],
  toRow,
  fieldChanges: (before, after) => (after ? changedFields(['text', 'rating'], before, after) : []),
};

export const saveReview = (changes: ChangeSet, edit: Edit<Review>) => saveRecord(changes, REVIEW, edit);

export const removeReview = (changes: ChangeSet, review: Review) => removeRecords(changes, REVIEW, [review]);
