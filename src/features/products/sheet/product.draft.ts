import type { Problem } from '../../../validation/problem.js';
import type { Draft } from '../../records/importer.js';
import type { ProductRow } from './rows/product-row.js';

export interface PlacedRow extends ProductRow {
  /** It names a stored variant, and says nothing of that variant's product. */
  isItem?: boolean;
}

/** Another shop's id, and the variant that it stands for, unless it is the product's. */
export type ShopLink = [shopId: string, variantId: string | null];

/** All that a file says about one product. */
export interface ProductDraft extends Draft {
  /** The row that speaks for the product. It may be one of the variants too. */
  head?: PlacedRow;
  /** The other rows: variants and pictures. */
  rows: PlacedRow[];
  /** Found while matching. */
  problems: Problem[];
  warnings: Problem[];
  /** The shop's ids that are already remembered for the product. */
  links: ShopLink[];
  /** Those that are not. */
  newLinks?: ShopLink[];
  /** Our own variant ids in the file that no variant has, so that new ones can keep them. */
  freeIds?: string[];
  /** Another product has what would otherwise become this one's. */
  forgoes?: { sku?: boolean; slug?: boolean };
}

export const rowsOf = ({ head, rows }: Pick<ProductDraft, 'head' | 'rows'>) =>
  head ? [head, ...rows] : rows;

// Where a file has columns for both, the plain ones are the product's.
export const itemSku = (row: ProductRow) => (row.variantSku === undefined ? row.sku : row.variantSku);
export const itemBarcode = (row: ProductRow) =>
  row.variantBarcode === undefined ? row.barcode : row.variantBarcode;
export const itemPrice = (row: ProductRow) => (row.variantPrice === undefined ? row.price : row.variantPrice);
export const itemStock = (row: ProductRow) =>
  (row.variantStock === undefined ? row.stockCount : row.variantStock) ?? undefined;

/** Whether the row tells one variant from another. */
export const namesVariant = (row: ProductRow) =>
  row.options.length > 0 || Boolean(row.variantName ?? row.variantId);

export const hasVariantCells = (row: ProductRow) =>
  (row.variantName ?? row.variantId ?? row.variantSku ?? row.variantPrice ?? row.variantStock) != null;

/** Whether a row below a product's own is a variant, rather than only a picture or a repeat. */
export const isVariantRow = (row: ProductRow) =>
  row.role
    ? row.role === 'variant'
    : row.options.length + row.traits.length > 0 ||
      hasVariantCells(row) ||
      (row.sku ?? itemBarcode(row) ?? row.price ?? row.stockCount ?? row.stockChange) != null;

/** A row with a variant's columns, as the row of a product without variants. */
export const asWholeProduct = (row: ProductRow): ProductRow => ({
  ...row,
  role: 'product',
  sku: row.variantSku ?? row.sku,
  barcode: row.variantBarcode ?? row.barcode,
  price: row.variantPrice ?? row.price,
  stockCount: row.variantStock ?? row.stockCount,
  ...{ variantName: undefined, variantSku: undefined, variantPrice: undefined, variantStock: undefined },
});

/** The objects in a `variants` cell. */
export const cellVariants = (row: ProductRow | undefined) =>
  [row?.variants].flat().filter((item) => typeof item === 'object' && item !== null) as Record<
    string,
    unknown
  >[];
