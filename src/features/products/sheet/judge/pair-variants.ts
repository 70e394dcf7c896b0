import { groupBy } from '../../../../db/group-by.js';
import { caseKey } from '../../../../validation/text-keys.js';
import type { Variant } from '../../variant.type.js';
import { isSameText, skuKey } from '../match/store-index.js';
import type { RowOption } from '../rows/product-row.js';
import { fitsOptions, includesOptions } from './variant-options.js';

/** What a row, or an item of a `variants` cell, knows its variant by. */
export interface VariantKeys {
  id?: unknown;
  sku?: unknown;
  barcode?: unknown;
  name?: unknown;
  options: RowOption[];
}

/** The variant itself; `ambiguous`; the place of earlier keys that name the same variant; or nothing for a new one. */
export type Pairing = Variant | 'ambiguous' | number | undefined;

type Finder = (keys: VariantKeys) => Variant[];

/** From the surest way to know a variant to the least sure. */
function finders(stored: Variant[], lacksOptionColumns: boolean): Finder[] {
  const bySku = groupBy(stored, ({ sku }) => (sku ? caseKey(sku) : ''));
  const withSku: Finder = ({ sku }) => bySku.get(skuKey(sku) ?? '\n') ?? [];
  const looksLike = (variant: Variant, { options, name }: VariantKeys) =>
    fitsOptions(variant, options) || isSameText(variant.name, name);
  const isDescribed = ({ options, name }: VariantKeys) => options.length > 0 || Boolean(name);
  return [
    ({ id }) => (id ? stored.filter((variant) => variant.id === id) : []),
    (keys) => withSku(keys).filter((variant) => looksLike(variant, keys)),
    // A shared SKU with other options is one more variant that shares it.
    (keys) => (withSku(keys).length === 1 || !isDescribed(keys) ? withSku(keys) : []),
    (keys) => (isDescribed(keys) ? stored.filter((variant) => looksLike(variant, keys)) : []),
    ({ barcode, sku }) =>
      barcode ? stored.filter((each) => each.barcode === barcode && !(sku && each.sku)) : [],
    (keys) =>
      (withSku(keys).length > 0 ? withSku(keys) : stored).filter(
        (each) =>
          (lacksOptionColumns || each.options.length === 0) &&
          !(keys.sku && each.sku && !isSameText(keys.sku, each.sku)) &&
          includesOptions(each, keys.options),
      ),
  ];
}

/**
 * Finds each one's stored variant, since carts and orders depend on their ids. Where several fit, they are paired in
 * order if the file has a row for each.
 */
export function pairVariants(given: VariantKeys[], stored: Variant[], lacksOptionColumns = false): Pairing[] {
  const pairings: Pairing[] = given.map(() => undefined);
  const takers = new Map<Variant, number>();
  for (const find of stored.length > 0 ? finders(stored, lacksOptionColumns) : []) {
    const found = given.map((keys, index) => (typeof pairings[index] === 'object' ? [] : find(keys)));
    const frees = found.map((variants) => variants.filter((variant) => !takers.has(variant)));
    frees.forEach((free, index) => {
      const variant = free.find((each) => !takers.has(each));
      const rivals = () => frees.filter((other) => other[0] === free[0]).length;
      if (variant && (free.length === 1 || rivals() >= free.length)) {
        pairings[index] = variant;
        takers.set(variant, index);
      } else if (variant) pairings[index] ??= 'ambiguous';
      else if (found[index]?.[0]) pairings[index] ??= takers.get(found[index][0]);
    });
  }
  return pairings;
}
