import { sql } from 'kysely';
import { filterConditions, flagIs, when } from '../../db/conditions.js';
import type { Condition } from '../../db/engine.js';
import { lookup, type Store } from '../../db/store.js';
import type { ProductRow } from '../../db/tables.js';
import { caseKey } from '../../validation/text-keys.js';
import type { UniqueField } from '../../db/unique.js';
import { toHundredths } from '../../validation/money.js';
import type { ProductFilter } from './product.args.js';
import { toRow } from './product.rows.js';
import type { Product } from './product.type.js';
import { LOW_STOCK_LIMIT, type StockStatusName } from './stock-status.js';

export const UNIQUE_PRODUCT_FIELDS: UniqueField<'sku'>[] = [
  { field: 'sku', column: 'sku_key', keyOf: caseKey },
];

const STOCK_CONDITIONS: Record<StockStatusName, Condition> = {
  IN_STOCK: sql`stock_count > ${sql.lit(LOW_STOCK_LIMIT)}`,
  LOW_STOCK: sql`stock_count between 1 and ${sql.lit(LOW_STOCK_LIMIT)}`,
  OUT_OF_STOCK: sql`stock_count = 0`,
};

export async function productRowById(
  db: Store,
  id: string,
  columns = ['*'],
): Promise<ProductRow | undefined> {
  // The commonest request of all, so it skips the query builder.
  return (
    await db.raw<ProductRow>(
      `select ${columns.join()} from products where id = ${db.engine.placeholder(1)}`,
      [id],
    )
  )[0];
}

export const productRowBySkuKey = lookup((db, key) =>
  db.sql.selectFrom('products').selectAll().where('sku_key', '=', key),
);

export function productConditions(db: Store, filter: ProductFilter | null | undefined): Condition[] {
  const hasTag = (tag: string): Condition =>
    sql`id in (select product_id from product_tags where tag_key = ${caseKey(tag)})`;
  return filterConditions(
    db,
    'products',
    filter,
    ({ category, tags, minPrice, maxPrice, isAvailable, stockStatus }) => [
      ...when(category, (text) => sql`category_key = ${caseKey(text)}`),
      ...when(tags, (all) => all.map(hasTag)),
      ...when(minPrice, (price) => sql`price >= ${toHundredths(price)}`),
      ...when(maxPrice, (price) => sql`price <= ${toHundredths(price)}`),
      ...when(isAvailable, (available) => flagIs('is_available', available)),
      ...when(stockStatus, (status) => STOCK_CONDITIONS[status]),
    ],
  );
}

function insertTags(tx: Store, products: Product[]): Promise<void> {
  const rows = products.flatMap(({ id, tags }) =>
    [...new Map(tags.map((tag) => [caseKey(tag), tag]))].map(([key, tag]) => ({
      tag_key: key,
      product_id: id,
      tag,
    })),
  );
  return tx.insert('product_tags', rows);
}

export async function insertProducts(tx: Store, products: Product[]): Promise<void> {
  await tx.insert('products', products.map(toRow));
  await insertTags(tx, products);
}

/** For changes that leave the tags as they are. */
export function replaceProductRows(tx: Store, products: Product[]): Promise<void> {
  return tx.replace('products', products.map(toRow));
}

export async function replaceProducts(tx: Store, products: Product[]): Promise<void> {
  if (products.length === 0) return;
  await replaceProductRows(tx, products);
  await tx.run(
    tx.sql.deleteFrom('product_tags').where(
      tx.engine.isIn(
        'product_id',
        products.map(({ id }) => id),
      ),
    ),
  );
  await insertTags(tx, products);
}
