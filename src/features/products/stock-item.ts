import { withVariants } from './product.record.js';
import type { Product } from './product.type.js';

/** What has stock: a variant, or a product without variants. */
export interface Item {
  productId: string;
  variantId: string | null;
  sku: string | null;
  barcode: string | null;
  stockCount: number;
}

export function itemsOf(product: Product): Item[] {
  const holders = product.variants.length > 0 ? product.variants : [product];
  return holders.map((holder) => ({
    productId: product.id,
    variantId: holder === product ? null : holder.id,
    sku: holder.sku,
    barcode: holder.barcode,
    stockCount: holder.stockCount,
  }));
}

export const itemOf = (product: Product | undefined, variantId: string | null): Item | undefined =>
  product && itemsOf(product).find((item) => item.variantId === variantId);

export function withItemCount(product: Product, variantId: string | null, stockCount: number): Product {
  const variants = product.variants.map((each) => (each.id === variantId ? { ...each, stockCount } : each));
  return withVariants(product, variants, stockCount);
}
