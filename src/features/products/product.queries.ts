import { sql } from 'kysely';
import type { Engine } from '../../db/engine.js';
import { selectWhere } from '../../db/keyset.js';
import { byId, lockRowsWhereIn } from '../../db/records.js';
import type { Store } from '../../db/store.js';
import type { ProductRow } from '../../db/tables/products.js';
import { ofVisibleProduct, visible } from './product.conditions.js';
import { toProduct } from './product.rows.js';
import type { Product } from './product.type.js';
import type { ProductView } from './product.view.js';
import { toVariant, VARIANT_COLUMNS } from './variant.rows.js';
import type { Variant } from './variant.type.js';

export type ProductKey = 'id' | 'sku_key' | 'slug' | 'barcode';

/** Read in the product's own statement, so that the two are of one moment and their stock agrees. */
export const variantsJson = (engine: Engine, columns: readonly string[] = VARIANT_COLUMNS) =>
  `case when variant_count = 0 then '[]' else (select ${engine.jsonRows(columns, 'position')}
   from variants where product_id = products.id) end`;

export const selectList = ({ engine }: Store, { columns, variantColumns }: ProductView) =>
  columns.map((column) =>
    column === 'variants' ? `${variantsJson(engine, variantColumns)} as variants` : column,
  );

/** The commonest request of all, so it skips the query builder. */
export async function productBy(
  db: Store,
  view: ProductView,
  column: ProductKey,
  key: string,
): Promise<Product | undefined> {
  const published = view.seesUnpublished ? '' : ' and is_published = 1';
  const [row] = await db.raw<ProductRow>(
    `select ${selectList(db, view).join()} from products where ${column} = ${db.engine.placeholder(1)}${published}`,
    [key],
  );
  return row && toProduct(row);
}

async function rowsWhere(db: Store, view: ProductView, column: ProductKey, keys: string[]) {
  if (keys.length === 0) return [];
  const query = selectWhere(db, 'products', [db.engine.isIn(column, keys), ...visible(view)]);
  return (await db.all(query.select(sql.raw(selectList(db, view).join()) as never))) as (ProductRow & {
    variants?: string;
  })[];
}

export async function productsWhere(
  db: Store,
  view: ProductView,
  column: ProductKey,
  keys: string[],
): Promise<Product[]> {
  return (await rowsWhere(db, view, column, keys)).map(toProduct);
}

/** Whole products, held until the transaction ends. A product's lock covers its variants. */
export async function lockProductsWhere(tx: Store, column: ProductKey, keys: string[]): Promise<Product[]> {
  const rows = await lockRowsWhereIn(tx, 'products', column, keys);
  // In a statement of their own: one that waited for the lock would still see them as they were before.
  const withVariants = rows.filter((row) => row.variant_count > 0).map(({ id }) => id);
  const view = { seesUnpublished: true, columns: ['id', 'variants'] };
  const lists = byId(await rowsWhere(tx, view, 'id', withVariants));
  return rows.map((row) => toProduct({ ...row, variants: lists.get(row.id)?.variants }));
}

export async function findVariants(
  db: Store,
  ids: string[],
  view: ProductView,
): Promise<Map<string, Variant>> {
  const query = db.sql
    .selectFrom('variants')
    .selectAll()
    .where((where) => where.and([db.engine.isIn('id', ids), ...ofVisibleProduct(view, 'variants')]));
  return byId((await db.all(query)).map((row) => toVariant(row, row.product_id)));
}

/** Up to two, which is enough to tell whether the SKU names one product. */
export async function productIdsByVariantSku(
  db: Store,
  view: ProductView,
  skuKey: string,
): Promise<string[]> {
  const query = db.sql
    .selectFrom('variants')
    .select('product_id')
    .distinct()
    .where((where) => where.and([where('sku_key', '=', skuKey), ...ofVisibleProduct(view, 'variants')]))
    .limit(2);
  return (await db.all(query)).map((row) => row.product_id);
}
