import { assumed, dropped } from '../../../../sheets/warnings.js';
import { MAX_INT } from '../../../../validation/leaf.js';
import { valueError } from '../../../../validation/problem.js';
import { withVariants } from '../../product.record.js';
import type { Product } from '../../product.type.js';
import { isSameText } from '../match/store-index.js';
import { itemSku, type PlacedRow } from '../product.draft.js';
import type { Reading } from './reading.js';

const IS_SUM = valueError("Is the sum of this product's variants. Change theirs instead");
const NOT_SUM = dropped("Is not the sum of the product's variants, which was used instead");
const REPLACED = dropped('The product now has variants, and their stock takes the place of its own');
const AS_VARIANT = assumed(
  "Is the SKU of both a product and one of its variants, and the count was taken for the variant's",
);
const TOO_MANY = valueError(`Must leave at most ${MAX_INT} units in stock`);

/** The count in the product's own cell. */
export const statedStock = ({ head, headIsVariant }: Reading) =>
  headIsVariant && head?.variantStock === undefined ? undefined : head?.stockCount;

/** The row that a product without variants becomes when it gains some: the one with its SKU, or its only one. */
function heirOf({ stored, variantRows }: Reading): PlacedRow | undefined {
  if (stored?.variants.length !== 0) return undefined;
  const [only, another] = variantRows;
  const isUnnamed = only && !another && !only.role && !(itemSku(only) && stored.sku);
  return isUnnamed ? only : variantRows.find((row) => isSameText(itemSku(row), stored.sku));
}

/** For a row that gives no count. */
export const inheritedStock = (reading: Reading, row: PlacedRow) =>
  heirOf(reading) === row ? reading.stored?.stockCount : undefined;

/** A total beside variants sets nothing, so it must be one that they have or had. `states` start with the file's own. */
export function checkTotal(reading: Reading, states: [Product, ...(Product | undefined)[]]): void {
  const { head, headIsVariant, stored, row } = reading;
  const [written] = states;
  if (written.variants.length === 0) return;
  const total = statedStock(reading);
  if (
    stored?.variants.length === 0 &&
    stored.stockCount > 0 &&
    !heirOf(reading) &&
    (total ?? stored.stockCount) !== written.stockCount
  )
    reading.warn(row, 'stockCount', REPLACED, stored.stockCount);
  const mayBeTotal =
    headIsVariant &&
    reading.variantRows.length === 1 &&
    !head?.handle &&
    head?.stockCount === stored?.stockCount;
  if (mayBeTotal && written.stockCount !== stored?.stockCount && stored?.sku && stored.sku === head?.sku)
    reading.warn(row, 'sku', AS_VARIANT, head.sku);
  if (total === undefined || [...states, stored].some((state) => state?.stockCount === total)) return;
  // An empty parent row often has a 0.
  if (total === 0 && reading.variantRows.length > 0) return;
  if (stored?.variants.length && reading.variantRows.length === 0)
    reading.refuse(row, 'stockCount', IS_SUM, total);
  else reading.warn(row, 'stockCount', NOT_SUM, total);
}

function added(reading: Reading, count: number, row: PlacedRow | undefined): number {
  if (!row?.stockChange) return count;
  const sum = count + row.stockChange;
  const short = {
    type: 'insufficient_stock',
    msg: `Takes more than the ${count} in stock`,
    ctx: { available: count },
  };
  if (sum < 0 || sum > MAX_INT)
    reading.refuse(row.number, 'stockChange', sum < 0 ? short : TOO_MANY, row.stockChange);
  return sum;
}

/** Adds each row's `stockChange` to its item. */
export function withStockChanges(reading: Reading, product: Product, rows: Map<string, PlacedRow>): Product {
  const own = reading.headIsVariant ? undefined : reading.head;
  if (product.variants.length === 0)
    return own?.stockChange ? { ...product, stockCount: added(reading, product.stockCount, own) } : product;
  if (own?.stockChange) reading.refuse(own.number, 'stockChange', IS_SUM, own.stockChange);
  if (!reading.variantRows.some(({ stockChange }) => stockChange)) return product;
  const variants = product.variants.map((variant) => ({
    ...variant,
    stockCount: added(reading, variant.stockCount, rows.get(variant.id)),
  }));
  return withVariants(product, variants);
}
