import { byId } from '../../db/records.js';
import { blankVariant, type VariantValues, withVariants } from '../products/product.service.js';
import type { Product } from '../products/product.type.js';
import type { Variant } from '../products/variant.type.js';
import type { FieldChange } from '../records/field-changes.js';
import type { User } from '../users/user.type.js';

/** Gives a record's values from before these changes. Its stamps stay. */
type Rewind<Entity> = (record: Entity, fields: FieldChange[]) => Entity;

const earlierValues = (fields: FieldChange[], except: string) =>
  Object.fromEntries(fields.filter(({ field }) => field !== except).map(({ field, from }) => [field, from]));

export const rewindUser: Rewind<User> = (user, fields) => ({ ...user, ...earlierValues(fields, 'password') });

function rewindVariants(product: Product, from: VariantValues[], to: VariantValues[]): Variant[] {
  const [earlier, later, stored] = [byId(from), byId(to), byId(product.variants)];
  const withValues = (values: VariantValues): Variant => {
    const variant: Variant & VariantValues = {
      ...(stored.get(values.id) ?? blankVariant(product, values.id)),
      ...values,
    };
    delete variant.position;
    return variant;
  };
  const variants = product.variants.flatMap((variant) => {
    const values = earlier.get(variant.id);
    if (!values) return later.has(variant.id) ? [] : variant;
    return values.position === undefined ? withValues(values) : [];
  });
  // `from` is in the earlier order, so all that come before each of these are already in place.
  for (const values of from)
    if (values.position !== undefined) variants.splice(values.position, 0, withValues(values));
  return variants;
}

export const rewindProduct: Rewind<Product> = (product, fields) => {
  const change = fields.find(({ field }) => field === 'variants');
  const variants = change
    ? rewindVariants(product, change.from as VariantValues[], change.to as VariantValues[])
    : product.variants;
  return withVariants({ ...product, ...earlierValues(fields, 'variants') }, variants);
};
