import { groupBy } from '../../db/group-by.js';
import { caseKey } from '../../validation/text-keys.js';
import type { ProductOption } from './product.type.js';
import type { Option, Variant } from './variant.type.js';

const sameBy = (options: Option[], part: keyof Option) =>
  [...groupBy(options, (option) => caseKey(option[part])).values()] as [Option, ...Option[]][];

/** Names and values that differ only in case are one, spelt as they first appear. */
export function optionsOf(variants: Variant[]): ProductOption[] {
  const all = variants.flatMap(({ options }) => options);
  return sameBy(all, 'name').map((group) => ({
    name: group[0].name,
    values: sameBy(group, 'value').map(([{ value }]) => value),
  }));
}
