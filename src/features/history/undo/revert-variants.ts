import { byId } from '../../../db/records.js';
import { valueError } from '../../../validation/problem.js';
import { caseKey } from '../../../validation/text-keys.js';
import { VARIANT_FIELDS } from '../../products/product.service.js';
import { MAX_VARIANTS } from '../../products/variant.input.js';
import type { Variant } from '../../products/variant.type.js';
import { isSameValue } from '../../records/field-changes.js';
import { CHANGED_SINCE, DELETED_SINCE, mismatch, type Reversal, type States } from './reversal.js';

const FIELDS = ['name' as const, ...VARIANT_FIELDS];
const SET_FIELDS = FIELDS.filter((field) => field !== 'stockCount');

type Lists = States<Variant[]>;

/** Today's variants without those that the set added, and with its changes to the others taken back. */
function revertEach(lists: Lists, reversal: Reversal): Variant[] {
  const [earlier, left, stored] = [byId(lists.before), byId(lists.after), byId(lists.current)];
  for (const after of lists.after) {
    const before = earlier.get(after.id);
    if (before && !stored.has(after.id) && FIELDS.some((field) => !isSameValue(before[field], after[field])))
      reversal.refuse(['variants', after.id], DELETED_SINCE, after.name);
  }
  return lists.current.flatMap((current) => {
    const { id } = current;
    const [before, after] = [earlier.get(id), left.get(id)];
    if (!after) return current;
    if (!before) {
      const isTouched = (field: (typeof FIELDS)[number]) =>
        reversal.touched.has(`${id}.${field}`) || !isSameValue(after[field], current[field]);
      for (const field of FIELDS.filter(isTouched))
        reversal.refuse(['variants', id, field], CHANGED_SINCE, current[field]);
      return [];
    }
    const states = { before, after, current };
    const stockCount = reversal.stockCount(states, ['variants', id]);
    return { ...current, ...reversal.earlierValues(SET_FIELDS, states, id), stockCount };
  });
}

/** If the set reordered variants, they change places among themselves, and newer ones stay where they are. */
function revertOrder(variants: Variant[], { before, after }: Lists, reversal: Reversal): Variant[] {
  const [earlier, left, kept] = [byId(before), byId(after), byId(variants)];
  const isShared = (id: string) => earlier.has(id) && left.has(id) && kept.has(id);
  const orderIn = (list: Variant[]) => list.map(({ id }) => id).filter(isShared);
  const wanted = orderIn(before);
  if (isSameValue(wanted, orderIn(after))) return variants;
  if (!isSameValue(orderIn(variants), orderIn(after)))
    reversal.refuse(['variants'], mismatch('Have been reordered since'));
  return variants.map((variant) =>
    isShared(variant.id) ? (kept.get(wanted.shift() as string) as Variant) : variant,
  );
}

const areAlike = (a: Variant, b: Variant) =>
  caseKey(a.name) === caseKey(b.name) || (a.options.length > 0 && isSameValue(a.options, b.options));

/** Each variant that the set removed comes back behind the one that it followed. */
function restoreRemoved(variants: Variant[], { before, after }: Lists, reversal: Reversal): Variant[] {
  const left = byId(after);
  const addedSince = variants.filter(({ id }) => !left.has(id));
  const restored = [...variants];
  let place = 0;
  for (const variant of before) {
    if (left.has(variant.id)) {
      place = restored.findIndex(({ id }) => id === variant.id) + 1 || place;
      continue;
    }
    if (addedSince.some((other) => other.id === variant.id || areAlike(other, variant)))
      reversal.refuse(['variants', variant.id], mismatch('Has been added again since'), variant.name);
    restored.splice(place++, 0, variant);
  }
  return restored;
}

export function revertVariants(lists: Lists, reversal: Reversal): Variant[] {
  const variants = restoreRemoved(revertOrder(revertEach(lists, reversal), lists, reversal), lists, reversal);
  if (variants.length > MAX_VARIANTS)
    reversal.refuse(['variants'], valueError(`Would be more than ${MAX_VARIANTS}`));
  return variants;
}
