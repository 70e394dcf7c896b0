import { sql } from 'kysely';
import { filterConditions, flagIs, when } from '../../db/conditions.js';
import type { Condition } from '../../db/engine.js';
import type { Store } from '../../db/store.js';
import { toHundredths } from '../../validation/money.js';
import { caseKey } from '../../validation/text-keys.js';
import type { ProductFilter } from './product.args.js';
import type { ProductView } from './product.view.js';
import type { StockItemFilter } from './stock-item.input.js';
import type { StockStatusName } from './stock-status.js';
import { optionKey } from './variant.rows.js';

type Sight = Pick<ProductView, 'seesUnpublished'>;

/** On `products`: those that exist for this reader. */
export const visible = ({ seesUnpublished }: Sight): Condition[] =>
  seesUnpublished ? [] : [flagIs('is_published', true)];

/** On a table with a `product_id`: the rows whose product exists for this reader. */
export function ofVisibleProduct({ seesUnpublished }: Sight, table: string): Condition[] {
  const productId = sql.ref(`${table}.product_id`);
  // Written as `not exists`, PostgreSQL would make a join of it, and sort all stock items to find a page.
  return seesUnpublished
    ? []
    : [sql`(select is_published from products owner where owner.id = ${productId}) = 1`];
}

function pricedBetween({ minPrice, maxPrice }: StockItemFilter): Condition[] {
  return [
    ...when(minPrice, (price) => sql`price >= ${toHundredths(price)}`),
    ...when(maxPrice, (price) => sql`price <= ${toHundredths(price)}`),
  ];
}

/** On `stock_items`. */
export function itemConditions(db: Store, filter: StockItemFilter): Condition[] {
  return [
    sql`variant_count = 0`,
    ...when(filter.sku, (sku) => sql`sku_key = ${caseKey(sku)}`),
    ...when(filter.barcode, (barcode) => sql`barcode = ${barcode}`),
    ...when(filter.minStock, (count) => sql`stock_count >= ${count}`),
    ...when(filter.maxStock, (count) => sql`stock_count <= ${count}`),
    ...pricedBetween(filter),
    ...when(filter.options, (all) =>
      all.map((option) => db.engine.contains('options_key', optionKey(option))),
    ),
  ];
}

function hasStatus(status: StockStatusName, lowStock: number): Condition {
  if (status === 'OUT_OF_STOCK') return sql`stock_count = 0`;
  return status === 'IN_STOCK'
    ? sql`stock_count > ${sql.lit(lowStock)}`
    : sql`stock_count between 1 and ${sql.lit(lowStock)}`;
}

const hasTag = (tag: string): Condition =>
  sql`id in (select product_id from product_tags where tag_key = ${caseKey(tag)})`;

export function productConditions(
  db: Store,
  filter: ProductFilter | null | undefined,
  { lowStock }: { lowStock: number },
): Condition[] {
  const hasItem = (item: StockItemFilter): Condition =>
    sql`id in (select product_id from stock_items where ${sql.join(itemConditions(db, item), sql` and `)})`;
  return filterConditions(db, 'products', filter, (own) => [
    ...when(own.category, (text) => sql`category_key = ${caseKey(text)}`),
    ...when(own.tags, (all) => all.map(hasTag)),
    ...pricedBetween(own),
    ...when(own.isAvailable, (available) => flagIs('is_available', available)),
    ...when(own.isPublished, (published) => flagIs('is_published', published)),
    ...when(own.stockStatus, (status) => hasStatus(status, lowStock)),
    ...when(own.item, hasItem),
  ]);
}
