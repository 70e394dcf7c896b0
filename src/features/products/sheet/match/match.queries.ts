import { sql } from 'kysely';
import { groupBy } from '../../../../db/group-by.js';
import type { Store } from '../../../../db/store.js';
import type { ShopIdRow } from '../../../../db/tables/imports.js';

/** A stored product or variant that some key leads to. */
export interface Hit {
  key: string;
  productId: string;
  variantId: string | null;
  /** The product's. */
  name: string;
  variantCount: number;
  /** The variant's, or else the product's. */
  sku: string | null;
}

export type Hits = Map<string, Hit[]>;

const OF_PRODUCT = sql`p.id as "productId", p.name, p.variant_count as "variantCount"`;

async function hitsOf(db: Store, keys: string[], query: () => ReturnType<typeof sql<Hit>>): Promise<Hits> {
  return groupBy(keys.length > 0 ? await db.all(query()) : [], ({ key }) => key);
}

export const productHits = (db: Store, column: 'id' | 'sku_key' | 'slug' | 'barcode', keys: string[]) =>
  hitsOf(
    db,
    keys,
    () => sql`select ${sql.ref(column)} as key, null as "variantId", sku, ${OF_PRODUCT} from products p
              where ${db.engine.isIn(column, keys)}`,
  );

export const variantHits = (db: Store, column: 'id' | 'sku_key' | 'barcode', keys: string[]) =>
  hitsOf(
    db,
    keys,
    () => sql`select ${sql.ref(`v.${column}`)} as key, v.id as "variantId", v.sku, ${OF_PRODUCT}
              from variants v cross join products p
              where p.id = v.product_id and ${db.engine.isIn(`v.${column}`, keys)}`,
  );

/** Newest first. An id whose record is gone leads nowhere. */
export const shopIdHits = (db: Store, shop: string, keys: string[]) =>
  hitsOf(
    db,
    keys,
    () => sql`select shop_id as key, v.id as "variantId", ${OF_PRODUCT},
                case when v.id is null then p.sku else v.sku end as sku
              from shop_ids s cross join products p left join variants v on v.id = s.variant_id
              where shop = ${shop} and ${db.engine.isIn('shop_id', keys)} and p.id = s.product_id
                and (s.variant_id is null or v.id is not null) order by p.id desc`,
  );

/** Products that have no SKU and that this shop is not known to have, by `plainKey` of their names. */
export const namesakeHits = (db: Store, shop: string, keys: string[]) =>
  hitsOf(
    db,
    keys,
    () => sql`select name_sort as key, null as "variantId", sku, ${OF_PRODUCT} from products p
              where ${db.engine.isIn('name_sort', keys)} and sku is null
                and not exists (select 1 from shop_ids where product_id = p.id and shop = ${shop}) order by p.id`,
  );

/** How long the stored SKUs and barcodes that start with a zero are. */
export async function paddedLengths(db: Store): Promise<number[]> {
  const selects = ['products', 'variants'].flatMap((table) =>
    ['sku_key', 'barcode'].map((name) => {
      const column = sql.ref(name);
      return sql`select length(${column}) as size from ${sql.table(table)} where ${column} >= '0' and ${column} < '1'`;
    }),
  );
  const rows = await db.all(sql<{ size: number }>`${sql.join(selects, sql` union `)}`);
  return rows.map(({ size }) => size);
}

export async function rememberShopIds(tx: Store, rows: ShopIdRow[]): Promise<void> {
  await tx.insertValues(
    'shop_ids',
    Object.keys(rows[0] ?? {}),
    rows.map(Object.values),
    ' on conflict (shop, shop_id, product_id) do update set variant_id = excluded.variant_id',
  );
}
