import { isObject } from '../../../../validation/object-rules.js';
import type { Variant } from '../../variant.type.js';
import { pairVariants } from './pair-variants.js';

/** Our own `variants` cell, with the ids of the stored variants. Exports had no ids at first, and other stores have others. */
export function withStoredIds(cell: unknown, stored: Variant[]): unknown {
  if (!isObject(cell) && !Array.isArray(cell)) return cell;
  const items = [cell].flat() as unknown[];
  const keys = items.map((item) => ({ ...(isObject(item) && item), options: [] }));
  const pairings = pairVariants(keys, stored);
  const left = stored.filter((variant) => !pairings.includes(variant));
  return items.map((item, index) => {
    if (!isObject(item)) return item;
    const pairing = pairings[index];
    if (typeof pairing === 'object') return { ...item, id: pairing.id };
    // Without ids, a variant that stands where one has gone has been renamed.
    const inPlace = stored[index];
    const isRenamed =
      item.id == null &&
      inPlace &&
      items.length === stored.length &&
      left.includes(inPlace) &&
      !item.sku &&
      !inPlace.sku;
    return {
      ...item,
      id: isRenamed ? inPlace.id : typeof item.id === 'string' && pairing === undefined ? item.id : undefined,
    };
  });
}
