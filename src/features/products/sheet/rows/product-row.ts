import type { CleanRow } from '../../../../sheets/clean-row.js';

export interface RowOption {
  /** Undefined where this row does not name it; another row of the product may, at the same place. */
  name?: string;
  value: string;
}

/**
 * A row of any file, in our own terms. Undefined is something that the row does not say, and null an empty cell.
 * Values are read, but no rule has been run on them.
 */
export interface ProductRow extends CleanRow {
  /**
   * `product`: a product's own row, which is none of its variants and never joins another.
   * `variant`: only a variant, of `parent`, else of `handle` or `shopId`, else of the product above. Its `name`,
   * `sku`, `barcode`, `price`, stock and `isAvailable` are the variant's.
   * `image`: only adds pictures to such a product.
   * Undefined: the file does not say. With options or a variant's cells, it gives a product and one of its variants.
   */
  role?: 'product' | 'variant' | 'image';
  /** Our own ids, in lower case. */
  id?: string;
  variantId?: string;
  /** The shop's ids for the product and for the variant. Within a layout, no product has a variant's id. */
  shopId?: string;
  shopVariantId?: string;
  handle?: string;
  /** A product anywhere in the file, or in the store. */
  parent?: { sku?: string; shopId?: string };
  /** Only beside our own `id`. */
  version?: number;

  name?: string | null;
  sku?: string | null;
  barcode?: string | null;
  price?: number | null;
  costPrice?: number | null;
  stockCount?: number;
  stockChange?: number;
  isAvailable?: boolean;
  isPublished?: boolean;
  description?: string | null;
  category?: string | null;
  tags?: unknown[];
  /** Further categories, which are added to the tags, whether those are the file's or the stored ones. */
  extraTags?: unknown[];
  /** Each is `{ url, alt? }`, unless a JSON cell holds something else. */
  images?: unknown[];
  /** Pictures of this row's variant, which follow all the product's own. */
  variantImages?: unknown[];
  /** What the JSON cells hold. */
  metadata?: unknown;
  variants?: unknown;

  options: RowOption[];
  /** Such as colour and size, which are options only where the product has several rows. */
  traits: RowOption[];
  /** Where these are not undefined, `sku` and the rest are the product's alone. */
  variantName?: string | null;
  variantSku?: string | null;
  variantBarcode?: string | null;
  variantPrice?: number | null;
  variantStock?: number | null;
}
