import { stampColumns } from '../../db/records.js';
import type { ProductRow } from '../../db/tables.js';
import { nullsLastKeys, searchText } from '../../db/search-keys.js';
import { caseKey, plainKey } from '../../validation/text-keys.js';
import { fromHundredths, toHundredths } from '../../validation/money.js';
import type { Image, Product, Variant } from './product.type.js';
import { stockStatusOf } from './stock-status.js';

/** As kept in the `variants` column, with the price in hundredths. */
export interface StoredVariant {
  id: string;
  name: string;
  sku: string | null;
  price: number | null;
  stockCount: number;
}

/** Each column, with the GraphQL fields that read it. */
const COLUMN_FIELDS = {
  version: ['version'],
  created_at: ['createdAt'],
  updated_at: ['updatedAt'],
  name: ['name'],
  price: ['price', 'margin'],
  cost_price: ['costPrice', 'margin'],
  sku: ['sku'],
  category: ['category'],
  stock_count: ['stockCount', 'stockStatus'],
  is_available: ['isAvailable'],
  tags: ['tags'],
  images: ['images'],
  variants: ['variants'],
  metadata: ['metadata'],
  description: ['description'],
} satisfies Partial<Record<keyof ProductRow, string[]>>;

const columnLists = new WeakMap<ReadonlySet<string>, string[]>();

/** Reading and parsing columns is most of a page's cost, so only those that a document names are read. */
export function columnsFor(fieldNames: ReadonlySet<string>): string[] {
  let columns = columnLists.get(fieldNames);
  if (!columns) {
    const wanted = Object.entries(COLUMN_FIELDS).filter(([, fields]) =>
      fields.some((field) => fieldNames.has(field)),
    );
    columns = ['id', ...wanted.map(([column]) => column)];
    columnLists.set(fieldNames, columns);
  }
  return columns;
}

const amountOrNull = (hundredths: number | null) => (hundredths === null ? null : fromHundredths(hundredths));
const hundredthsOrNull = (amount: number | null) => (amount === null ? null : toHundredths(amount));
const listIn = <Item>(json: string | undefined) => (json ? (JSON.parse(json) as Item[]) : []);

/** A row from `columnsFor` gives a product that is right in the fields that were asked for, and only those. */
export function toProduct(row: ProductRow): Product {
  const price = fromHundredths(row.price);
  const toVariant = ({ id, name, sku, price: own, stockCount }: StoredVariant): Variant => {
    const ownPrice = amountOrNull(own);
    return { id, name, sku, price: ownPrice ?? price, stockCount, ownPrice };
  };
  return {
    id: row.id,
    version: row.version,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
    name: row.name,
    price,
    costPrice: amountOrNull(row.cost_price),
    description: row.description,
    sku: row.sku,
    category: row.category,
    tags: listIn<string>(row.tags),
    stockCount: row.stock_count,
    stockStatus: stockStatusOf(row.stock_count),
    isAvailable: row.is_available === 1,
    images: listIn<Image>(row.images),
    variants: listIn<StoredVariant>(row.variants).map(toVariant),
    metadata: row.metadata ? (JSON.parse(row.metadata) as object) : null,
    handle: row.handle,
  };
}

export function toRow(product: Product): ProductRow {
  const { name, sku, category, tags, description, metadata } = product;
  const categorySort = nullsLastKeys(category);
  const variants = product.variants.map((variant): StoredVariant => ({
    id: variant.id,
    name: variant.name,
    sku: variant.sku,
    price: hundredthsOrNull(variant.ownPrice),
    stockCount: variant.stockCount,
  }));
  return Object.assign(stampColumns(product), {
    name,
    price: toHundredths(product.price),
    cost_price: hundredthsOrNull(product.costPrice),
    sku,
    category,
    stock_count: product.stockCount,
    is_available: Number(product.isAvailable),
    handle: product.handle,
    name_sort: plainKey(name),
    sku_key: sku && caseKey(sku),
    category_key: category && caseKey(category),
    category_sort_asc: categorySort.asc,
    category_sort_desc: categorySort.desc,
    tags: JSON.stringify(tags),
    images: JSON.stringify(product.images),
    variants: JSON.stringify(variants),
    metadata: metadata && JSON.stringify(metadata),
    description,
    search_text: searchText([name, sku, category, ...tags, description]),
  });
}
