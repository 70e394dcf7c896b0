import type { Sheet } from '../../../../sheets/sheet.js';
import { assumed, dropped } from '../../../../sheets/warnings.js';
import { notFound } from '../../../../validation/problem.js';
import { caseKey } from '../../../../validation/text-keys.js';
import { isSameValue } from '../../../records/field-changes.js';
import { repeatOf } from '../../../records/row-problems.js';
import type { Variant } from '../../variant.type.js';
import { SHOPIFY_INVENTORY } from '../layouts/shopify-inventory.js';
import { AMBIGUOUS, keyCell } from '../match/place-group.js';
import { isSameText } from '../match/store-index.js';
import { itemBarcode, itemPrice, itemSku, itemStock, type PlacedRow } from '../product.draft.js';
import { MAX_OPTION_COLUMNS, optionField } from '../rows/read-options.js';
import { type Pairing, pairVariants } from './pair-variants.js';
import { cellOf, isFilled } from './product-input.js';
import type { Reading } from './reading.js';
import { inheritedStock } from './stock.js';
import { mergedOptions, nameFrom, optionsIn } from './variant-options.js';

/** One variant of the product as it is to be. */
export interface Line {
  /** Laid out like VariantInput. */
  input: Record<string, unknown>;
  /** Absent for a variant that has no row. */
  row?: PlacedRow;
  stored?: Variant;
}

/** What a file's columns can say of variants. */
export interface VariantColumns {
  optionCount: number;
  /** Its SKUs and options only say which item a count is for. */
  onlyCounts: boolean;
}

const OPTION_FIELDS = [
  ...Array.from({ length: MAX_OPTION_COLUMNS }, (_, index) => optionField(index + 1)),
  'color',
  'size',
];
const PRODUCT_CELLS = [
  'name',
  'costPrice',
  'description',
  'category',
  'tags',
  'isPublished',
  'metadata',
] as const;
const NOT_FOR_VARIANT = dropped(
  'Belongs to the product, and was not taken from the row of one of its variants',
);
const ADDED = assumed("Matches none of the product's variants, so it was added, at the product's price");
const NAMELESS_OPTION = assumed('Has no name in the file, so it is called by its number');

export const variantColumnsOf = (sheet: Sheet): VariantColumns => ({
  optionCount: OPTION_FIELDS.filter((field) => sheet.has(field)).length,
  onlyCounts: sheet.header.layout === SHOPIFY_INVENTORY,
});

/** A variant has no place for these, unless they only repeat what its product has. */
function warnOfProductCells(reading: Reading, row: PlacedRow, variant: Variant | undefined): void {
  for (const field of PRODUCT_CELLS) {
    const value = row[field];
    if (!isFilled(value) || isSameValue(value, cellOf(reading, field) ?? reading.stored?.[field])) continue;
    if (field === 'name' && (!row.isItem || row.parent || isSameText(value, variant?.name))) continue;
    reading.warn(row.number, field, NOT_FOR_VARIANT, value);
  }
}

function optionsOf(reading: Reading, row: PlacedRow, stored: Variant | undefined, columns: VariantColumns) {
  const given = optionsIn(row);
  if (given.length === 0) return undefined;
  return mergedOptions(given, stored?.options ?? [], columns.optionCount, (index) => {
    const siblings = [
      ...reading.variantRows.map(optionsIn),
      ...(reading.stored?.variants ?? []).map(({ options }) => options),
    ];
    const name = siblings.find((options) => options.length === given.length && options[index]?.name)?.[index]
      ?.name;
    if (!name) reading.warn(row.number, optionField(index + 1), NAMELESS_OPTION);
    return name ?? `Option ${index + 1}`;
  });
}

function inputOf(reading: Reading, row: PlacedRow, stored: Variant | undefined, columns: VariantColumns) {
  const { head } = reading;
  const stockCount = itemStock(row) ?? inheritedStock(reading, row);
  if (stored && columns.onlyCounts) return { id: stored.id, name: stored.name, stockCount };
  const options = optionsOf(reading, row, stored, columns);
  const sku = itemSku(row);
  // A name that was made of the options follows them.
  const followsOptions =
    !stored || (stored.options.length === 0 ? !row.isItem : stored.name === nameFrom(stored.options));
  const name =
    row.variantName ||
    (options && followsOptions && nameFrom(options)) ||
    stored?.name ||
    (row !== head && row.name) ||
    sku ||
    row.name ||
    itemBarcode(row);
  // A first row's availability is its product's, and the other rows may only repeat it.
  const isAvailable =
    row.role === 'variant' || (row !== head && head?.isAvailable !== false) ? row.isAvailable : undefined;
  return {
    id: stored?.id ?? row.variantId,
    name: name ?? undefined,
    options,
    sku: row.isItem && (!sku || isSameText(sku, stored?.sku)) ? undefined : sku,
    barcode: itemBarcode(row),
    price: itemPrice(row) ?? undefined,
    stockCount,
    isAvailable,
  };
}

/** Reports what stands in the way of a row's pairing. Gives whether the row can be used. */
function isUsable(reading: Reading, row: PlacedRow, pairing: Pairing, columns: VariantColumns): boolean {
  if (typeof pairing === 'object') return true;
  const [field, text] = keyCell(row);
  const options = optionsIn(row);
  if (typeof pairing === 'number') {
    const first = reading.variantRows[pairing] as PlacedRow;
    // It may be a new variant that shares the SKU.
    if (
      !row.isItem &&
      (row.variantName || options.length > 0) &&
      caseKey(row.variantName ?? nameFrom(options)) !==
        caseKey(first.variantName ?? nameFrom(optionsIn(first)))
    )
      return true;
    reading.refuse(
      row.number,
      field,
      repeatOf(first.number, row.number, isSameText(text, keyCell(first)[1]) ? field : undefined),
      text,
    );
  } else if (pairing) reading.refuse(row.number, field, AMBIGUOUS, text ?? nameFrom(options));
  else if (row.isItem || columns.onlyCounts)
    reading.refuse(row.number, field, notFound('variant of this product'), text ?? nameFrom(options));
  else return true;
  return false;
}

/** The stored variants in their order, changed by their rows, and then the new ones. */
export function linesFromRows(reading: Reading, columns: VariantColumns, removesMissing: boolean): Line[] {
  const { variantRows, stored: product, draft } = reading;
  const variants = product?.variants ?? [];
  const linked = (row: PlacedRow) =>
    draft.links.find(([id, variantId]) => variantId && id === (row.shopVariantId ?? row.shopId))?.[1];
  const keys = variantRows.map((row) => ({
    id: row.variantId ?? linked(row),
    sku: itemSku(row),
    barcode: itemBarcode(row),
    name: row.variantName ?? (itemSku(row) || optionsIn(row).length > 0 || row.isItem ? undefined : row.name),
    options: optionsIn(row),
  }));
  const pairings = pairVariants(
    keys,
    variants,
    variants.some(({ options }) => options.length > columns.optionCount),
  );
  const listed = variantRows.flatMap((row, index): Line | [] => {
    const pairing = pairings[index];
    if (!isUsable(reading, row, pairing, columns)) return [];
    const stored = typeof pairing === 'object' ? pairing : undefined;
    if (row !== reading.head) warnOfProductCells(reading, row, stored);
    if (!stored && variants.length > 0 && itemPrice(row) === undefined && !row.role)
      reading.warn(
        row.number,
        'variants',
        ADDED,
        row.variantName ?? (nameFrom(optionsIn(row)) || itemSku(row)),
      );
    return { row, stored, input: inputOf(reading, row, stored, columns) };
  });
  if (removesMissing) return listed;
  const byVariant = new Map(listed.map((line) => [line.stored, line]));
  return [
    ...variants.map(
      (stored) => byVariant.get(stored) ?? { stored, input: { id: stored.id, name: stored.name } },
    ),
    ...listed.filter(({ stored }) => !stored),
  ];
}
