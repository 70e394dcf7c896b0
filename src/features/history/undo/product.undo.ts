import { check } from '../../../validation/check.js';
import { shapeOf } from '../../../validation/shape.js';
import { UpdateProductInput } from '../../products/product.input.js';
import {
  blankProduct,
  findProducts,
  FULL_VIEW,
  overflowProblems,
  PRODUCT_FIELDS,
  removeProducts,
  saveProducts,
  UNIQUE_PRODUCT_FIELDS,
  withVariants,
} from '../../products/product.service.js';
import type { Product } from '../../products/product.type.js';
import { rewindProduct } from '../rewind.js';
import { CHANGED_SINCE, mismatch, type Reversal, type States } from './reversal.js';
import { revertVariants } from './revert-variants.js';
import type { Undoable } from './undoable.js';

const SET_FIELDS = PRODUCT_FIELDS.filter((field) => field !== 'stockCount');

/** A product is an item with stock of its own only while it has no variants. */
const ownStock = ({ variants, stockCount }: Product) => ({
  stockCount: variants.length > 0 ? 0 : stockCount,
});

function revertOwnStock(states: States<Product>, getsVariants: boolean, reversal: Reversal): number {
  const [before, after, current] = [
    ownStock(states.before),
    ownStock(states.after),
    ownStock(states.current),
  ];
  const hasVariants = states.current.variants.length > 0;
  if (!getsVariants) return reversal.stockCount({ before, after, current }, []);
  // Its own stock ends, so it must come to nothing.
  if (current.stockCount === after.stockCount - before.stockCount) return 0;
  if (hasVariants) reversal.refuse(['stockCount'], mismatch('Is kept by variants that were added since'));
  else reversal.refuse(['stockCount'], CHANGED_SINCE, current.stockCount);
  return 0;
}

function revert(states: States<Product>, reversal: Reversal): Product {
  const { before, after, current } = states;
  const values = reversal.earlierValues(SET_FIELDS, states);
  const lists = { before: before.variants, after: after.variants, current: current.variants };
  const variants = revertVariants(lists, reversal);
  const ownCount = revertOwnStock(states, variants.length > 0, reversal);
  const reverted = withVariants({ ...current, ...values }, variants, ownCount);

  // An earlier price meets a later cost, or the other way round.
  const prices = { price: values.price, costPrice: values.costPrice };
  if (reversal.problems.length === 0 && reversal.touched.size > 0)
    reversal.problems.push(
      ...check(shapeOf(UpdateProductInput), prices, { loc: reversal.loc, stored: current }).problems,
      ...overflowProblems(reverted, [...reversal.loc, 'stockCount']),
    );
  return reverted;
}

export const PRODUCT_UNDO: Undoable<Product> = {
  name: 'PRODUCT',
  table: 'products',
  uniqueFields: UNIQUE_PRODUCT_FIELDS,
  // An order shows as a later change of its stock.
  dependents: [{ table: 'reviews', column: 'product_id' }],
  canRestore: true,
  find: (db, ids) => findProducts(db, ids, FULL_VIEW),
  blank: blankProduct,
  rewind: rewindProduct,
  revert,
  save: (changes, edits, options) => saveProducts(changes, edits, 'UNDO', options),
  remove: (changes, products) => removeProducts(changes, products, 'UNDO'),
};
