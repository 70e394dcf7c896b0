import { byId } from '../../db/records.js';
import { changedFields, type FieldChange, isSameValue } from '../records/field-changes.js';
import type { Product } from './product.type.js';
import type { Variant } from './variant.type.js';

export const PRODUCT_FIELDS = [
  'name',
  'slug',
  'price',
  'costPrice',
  'description',
  'sku',
  'barcode',
  'category',
  'tags',
  'stockCount',
  'isAvailable',
  'isPublished',
  'images',
  'metadata',
] as const;

export const VARIANT_FIELDS = ['options', 'sku', 'barcode', 'ownPrice', 'stockCount', 'isAvailable'] as const;

/** A variant's id and name, with those of its fields that a change is about. */
export type VariantValues = Pick<Variant, 'id' | 'name'> &
  Partial<Pick<Variant, (typeof VARIANT_FIELDS)[number]>> & { position?: number };

const idsAlsoIn = (variants: Variant[], others: Map<string, Variant>) =>
  variants.map(({ id }) => id).filter((id) => others.has(id));

/**
 * One side of a change. A variant that the other side lacks is there whole, with its position. One that both
 * have is there only with the fields that differ, and with its position if the order changed.
 */
function differing(variants: Variant[], otherSide: Variant[]): VariantValues[] {
  const others = byId(otherSide);
  const reordered = !isSameValue(idsAlsoIn(variants, others), idsAlsoIn(otherSide, byId(variants)));
  return variants.flatMap((variant, position) => {
    const other = others.get(variant.id);
    if (variant === other && !reordered) return [];
    const fields = VARIANT_FIELDS.filter((field) => !other || !isSameValue(variant[field], other[field]));
    if (fields.length === 0 && variant.name === other?.name && !reordered) return [];
    return {
      id: variant.id,
      name: variant.name,
      ...Object.fromEntries(fields.map((field) => [field, variant[field]])),
      ...((reordered || !other) && { position }),
    };
  });
}

/** What differs between two states of a product, as history and an import's preview show it. */
export function productChanges(before: Product, after: Product | undefined): FieldChange[] {
  const variants = after?.variants ?? [];
  const [from, to] = [differing(before.variants, variants), differing(variants, before.variants)];
  const fields = changedFields(PRODUCT_FIELDS, before, after);
  return from.length + to.length > 0 ? [...fields, { field: 'variants', from, to }] : fields;
}
