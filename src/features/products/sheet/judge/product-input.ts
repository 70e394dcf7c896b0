import { assumed } from '../../../../sheets/warnings.js';
import { lendsSku } from '../match/find-owner.js';
import { isSameText, slugKey } from '../match/store-index.js';
import { type PlacedRow, rowsOf } from '../product.draft.js';
import type { Reading } from './reading.js';

const DESCRIBED = assumed('Has no column, so a new product is named by its description');

/** The SKU and slug that the file gives the product itself. */
export function ownKeys({ head, headIsVariant, variantRows, stored, draft }: Reading): {
  sku?: string | null;
  slug?: string;
} {
  if (!head) return {};
  const slug = draft.forgoes?.slug ? undefined : slugKey(head.handle);
  const isKey = !head.name && !head.id && !head.handle && !head.shopId;
  // Where the SKU only finds the product, neither a blank nor another case changes it.
  const isKept = (isKey || head.name === null) && (!head.sku || isSameText(head.sku, stored?.sku));
  const sku = isKept ? undefined : head.sku;
  if (!headIsVariant || head.variantSku !== undefined) return { sku, slug };
  // A product takes its first variant's SKU where it has no handle, or no other variant.
  if (draft.forgoes?.sku || (lendsSku(head, draft.rows) && variantRows.length > 1)) return { slug };
  const [only, another] = stored?.variants ?? [];
  const followsVariant =
    only &&
    !another &&
    variantRows.length === 1 &&
    isSameText(only.sku, stored?.sku) &&
    isSameText(only.name, head.options.map(({ value }) => value).join(' / '));
  return !stored || followsVariant ? { sku, slug } : { slug };
}

/** On a nameless row, and on a variant's, an empty cell says nothing of the product. */
export const speaksFully = ({ head, headIsVariant }: Reading) =>
  head !== undefined && (Boolean(head.name) || (head.name === undefined && !headIsVariant));

export const isFilled = (value: unknown) => value != null && !(Array.isArray(value) && value.length === 0);

/** What the file says of one of the product's fields. */
export function cellOf<Field extends keyof PlacedRow>(
  reading: Reading,
  field: Field,
): PlacedRow[Field] | undefined {
  const { head, draft } = reading;
  if (!head || speaksFully(reading)) return head?.[field];
  return rowsOf({ head, rows: draft.rows }).find(
    (row) => (row === head || !row.role) && isFilled(row[field]),
  )?.[field];
}

function tagsOf(reading: Reading): unknown[] | undefined {
  const [tags, more] = [cellOf(reading, 'tags'), cellOf(reading, 'extraTags')];
  return more ? [...new Set([...(tags ?? reading.stored?.tags ?? []), ...more])] : tags;
}

function newName(reading: Reading, { name, description, problems }: PlacedRow) {
  if (name !== undefined || !description || problems.some(({ loc }) => loc[2] === 'name')) return name;
  reading.warn(reading.row, 'name', DESCRIBED);
  return description;
}

/** The product's own fields, laid out like UpdateProductInput: all but its price, stock, pictures and variants. */
export function productInput(reading: Reading, onlyCounts: boolean): Record<string, unknown> {
  const { head, headIsVariant, stored } = reading;
  if (!head || onlyCounts) return {};
  const { sku, slug } = ownKeys(reading);
  return {
    sku,
    slug,
    name: stored ? (head.name ?? undefined) : newName(reading, head),
    costPrice: cellOf(reading, 'costPrice'),
    description: cellOf(reading, 'description'),
    barcode: headIsVariant
      ? head.variantBarcode === undefined
        ? undefined
        : cellOf(reading, 'barcode')
      : (head.variantBarcode ?? cellOf(reading, 'barcode')),
    category: cellOf(reading, 'category'),
    tags: tagsOf(reading),
    isAvailable: cellOf(reading, 'isAvailable'),
    isPublished: cellOf(reading, 'isPublished'),
    metadata: cellOf(reading, 'metadata'),
  };
}
