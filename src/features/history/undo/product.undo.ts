import type { Store } from '../../../db/store.js';
import { check } from '../../../validation/check.js';
import { problemAt } from '../../../validation/problem.js';
import { shapeOf } from '../../../validation/shape.js';
import { UpdateProductInput } from '../../products/product.input.js';
import {
  blankProduct,
  findProducts,
  findVariants,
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
import type { Plan, Undoable } from './undoable.js';

const SET_FIELDS = PRODUCT_FIELDS.filter((field) => field !== 'stockCount');
const MOVED = { type: 'unique', msg: 'Belongs to another product now' };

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

/** An export's `variants` cell can give the id of a deleted variant to another product. */
async function refuseTakenParts(db: Store, plans: Plan<Product>[]): Promise<void> {
  const restored = plans.flatMap((plan) => {
    const stored = new Set(plan.current?.variants.map(({ id }) => id));
    return (plan.wanted?.variants ?? []).flatMap(({ id, name }) =>
      stored.has(id) ? [] : { plan, id, name },
    );
  });
  if (restored.length === 0) return;
  const taken = await findVariants(
    db,
    restored.map(({ id }) => id),
    FULL_VIEW,
  );
  for (const { plan, id, name } of restored)
    if (taken.has(id)) plan.problems.push(problemAt([...plan.loc, 'variants', id], MOVED, name));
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
  refuseTakenParts,
  save: (changes, edits, options) => saveProducts(changes, edits, 'UNDO', options),
  remove: (changes, products) => removeProducts(changes, products, 'UNDO'),
};
