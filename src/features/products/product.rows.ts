import { stampColumns } from '../../db/records.js';
import { nullsLastKeys, searchText } from '../../db/search-keys.js';
import type { ProductRow } from '../../db/tables/products.js';
import { fromHundredths, toHundredths } from '../../validation/money.js';
import { caseKey, plainKey } from '../../validation/text-keys.js';
import type { Image, Product } from './product.type.js';
import { amountOrNull, hundredthsOrNull, listIn, toVariant, type VariantColumns } from './variant.rows.js';

const UNREAD_RANGE = Object.freeze({ min: NaN, max: NaN });

const variantsIn = (json: string, productId: string) =>
  listIn<VariantColumns>(json).map((variant) => toVariant(variant, productId));

const rangeOf = (row: ProductRow) => ({
  min: fromHundredths(row.min_price),
  max: fromHundredths(row.max_price),
});

/** `variants` is a JSON list of their rows. Fields whose columns were not read mean nothing. */
export function toProduct(row: ProductRow & { variants?: string }): Product {
  return {
    id: row.id,
    version: row.version,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
    name: row.name,
    slug: row.slug,
    price: fromHundredths(row.price),
    priceRange: 'min_price' in row ? rangeOf(row) : UNREAD_RANGE,
    costPrice: amountOrNull(row.cost_price),
    description: row.description,
    sku: row.sku,
    barcode: row.barcode,
    category: row.category,
    tags: listIn<string>(row.tags),
    stockCount: row.stock_count,
    isAvailable: row.is_available === 1,
    isPublished: row.is_published === 1,
    images: listIn<Image>(row.images),
    variants: row.variants ? variantsIn(row.variants, row.id) : [],
    metadata: row.metadata ? (JSON.parse(row.metadata) as object) : null,
  };
}

export function toRow(product: Product): ProductRow {
  const { name, sku, barcode, category, tags, description, metadata, variants } = product;
  const categorySort = nullsLastKeys(category);
  const variantTexts = variants.flatMap((variant) => [variant.name, variant.sku, variant.barcode]);
  return Object.assign(stampColumns(product), {
    name,
    slug: product.slug,
    price: toHundredths(product.price),
    cost_price: hundredthsOrNull(product.costPrice),
    sku,
    barcode,
    category,
    stock_count: product.stockCount,
    is_available: Number(product.isAvailable),
    is_published: Number(product.isPublished),
    variant_count: variants.length,
    min_price: toHundredths(product.priceRange.min),
    max_price: toHundredths(product.priceRange.max),
    name_sort: plainKey(name),
    sku_key: sku && caseKey(sku),
    category_key: category && caseKey(category),
    category_sort_asc: categorySort.asc,
    category_sort_desc: categorySort.desc,
    tags: JSON.stringify(tags),
    images: JSON.stringify(product.images),
    metadata: metadata && JSON.stringify(metadata),
    description,
    search_text: searchText([name, sku, category, ...tags, description, barcode, ...variantTexts]),
  });
}
