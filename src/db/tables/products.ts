import type { ActorColumns, RecordRow } from './shared.js';

export interface ProductRow extends RecordRow {
  name: string;
  slug: string;
  price: number;
  cost_price: number | null;
  sku: string | null;
  barcode: string | null;
  category: string | null;
  stock_count: number;
  is_available: number;
  is_published: number;
  variant_count: number;
  min_price: number;
  max_price: number;
  name_sort: string;
  sku_key: string | null;
  category_key: string | null;
  category_sort_asc: string;
  category_sort_desc: string;
  tags: string;
  images: string;
  metadata: string | null;
  description: string | null;
  search_text: string;
}

export interface VariantRow {
  id: string;
  product_id: string;
  position: number;
  name: string;
  sku: string | null;
  barcode: string | null;
  own_price: number | null;
  /** Its own price or else the product's, so that filters need no join. */
  price: number;
  stock_count: number;
  is_available: number;
  options: string;
  sku_key: string | null;
  options_key: string;
}

/** A view of every variant and every product. Those with a `variant_count` of 0 have stock of their own. */
export interface StockItemRow extends Omit<VariantRow, 'position'> {
  variant_count: number;
}

export interface StockMovementRow extends ActorColumns {
  /** Given by the database while the product is locked, so it has each item's movements in order. */
  id: number;
  created_at: number;
  product_id: string;
  variant_id: string | null;
  sku: string | null;
  change: number;
  stock_count: number;
  cause: string;
  note: string | null;
  order_id: string | null;
}

export interface ProductTables {
  products: ProductRow;
  product_tags: { tag_key: string; product_id: string; tag: string } & Pick<
    ProductRow,
    'price' | 'is_available' | 'is_published' | 'category_key'
  >;
  variants: VariantRow;
  stock_items: StockItemRow;
  stock_movements: StockMovementRow;
}
