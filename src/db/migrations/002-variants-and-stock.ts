import { sql } from 'kysely';
import { slugFrom, slugOfHandle } from '../../validation/slug.js';
import { caseKey } from '../../validation/text-keys.js';
import { freeSlugs } from '../free-slugs.js';
import { firstIdAt } from '../ids.js';
import { searchText } from '../search-keys.js';
import type { Store } from '../store.js';
import { columnTypes, type Migration, runAll } from './migration.js';

const BATCH_SIZE = 500;

interface OldProduct {
  id: string;
  name: string;
  slug: string | null;
  sku: string | null;
  price: number;
  stock_count: number;
  variants: string;
}

interface OldVariant {
  id: string;
  name: string;
  sku: string | null;
  price: number | null;
  stockCount: number;
}

function newTables(tx: Store): string[] {
  const { uuid, text, serialKey } = columnTypes(tx);
  return [
    'alter table products rename column handle to slug',
    'drop index products_handle',
    'create unique index products_slug on products (slug)',
    `alter table products add column barcode ${text}`,
    'alter table products add column is_published smallint not null default 1',
    'alter table products add column variant_count integer not null default 0',
    'alter table products add column min_price bigint not null default 0',
    'alter table products add column max_price bigint not null default 0',
    'alter table order_items add column unreturned integer not null default 0',
    `create table variants (id ${uuid} not null primary key,
       product_id ${uuid} not null references products (id) on delete cascade, position integer not null,
       name ${text} not null, sku ${text}, barcode ${text}, own_price bigint, price bigint not null,
       stock_count bigint not null check (stock_count >= 0), is_available smallint not null default 1,
       options ${text} not null default '[]', sku_key ${text}, options_key ${text} not null default '')`,
    // Movements outlive their items, so they have no foreign keys.
    `create table stock_movements (id ${serialKey}, created_at bigint not null,
       product_id ${uuid} not null, variant_id ${uuid}, sku ${text}, change bigint not null, stock_count bigint not null,
       cause ${text} not null, note ${text}, order_id ${uuid},
       actor_kind ${text} not null, actor_id ${uuid}, actor_name ${text})`,
    `create temporary table converted (id ${uuid} not null primary key, slug ${text}, variant_count integer,
       min_price bigint, max_price bigint, more_text ${text})`,
  ];
}

const FINISH = [
  'drop table converted',
  'alter table products drop column variants',
  'create index products_barcode on products (barcode) where barcode is not null',
  'create index products_unpublished on products (id) where is_published = 0',
  'create index variants_product on variants (product_id, position)',
  'create index variants_sku on variants (sku_key) where sku_key is not null',
  'create index variants_barcode on variants (barcode) where barcode is not null',
  'create index variants_stock on variants (stock_count, id)',
  'create index stock_movements_product on stock_movements (product_id, id)',
  'create index stock_movements_variant on stock_movements (variant_id, id) where variant_id is not null',
  'create index stock_movements_created on stock_movements (created_at)',
];

// Without joins or conditions, so that both engines can merge the two tables' indexes.
function stockItemsView(tx: Store): string {
  const none = tx.engine.name === 'sqlite' ? `cast('' as text)` : `cast('' as text) collate "C"`;
  return `create view stock_items as
    select id, product_id, name, sku, barcode, own_price, price, stock_count, is_available, options, sku_key,
      options_key, cast(0 as integer) as variant_count from variants
    union all
    select id, id, name, sku, barcode, price, price, stock_count, is_available, ${none}, sku_key,
      ${none}, variant_count from products`;
}

const VARIANT_COLUMNS = 'id product_id position name sku sku_key own_price price stock_count'.split(' ');
const MOVEMENT_COLUMNS =
  'created_at product_id variant_id sku change stock_count cause actor_kind actor_name'.split(' ');
const CONVERTED_COLUMNS = 'id slug variant_count min_price max_price more_text'.split(' ');

/** The slugs that handles are about to become, which no name may take: a shop's next file would find that product. */
async function respeltHandles(tx: Store): Promise<string[]> {
  const rows = await tx.all(sql<{ slug: string }>`select slug from products where slug is not null`);
  return rows.flatMap(({ slug }) => (slugOfHandle(slug) === slug ? [] : slugOfHandle(slug)));
}

async function newSlugs(tx: Store, products: OldProduct[], reserved: string[]) {
  const respelt = products.flatMap(({ id, slug }) =>
    slug === null || slugOfHandle(slug) === slug ? [] : { id, wanted: slugOfHandle(slug) },
  );
  const named = products.flatMap(({ id, name, slug }) =>
    slug === null ? { id, wanted: slugFrom(name) } : [],
  );
  const ofHandles = await freeSlugs(tx, respelt);
  const ofNames = await freeSlugs(tx, named, { reserved: [...reserved, ...ofHandles.values()] });
  return new Map([...ofHandles, ...ofNames]);
}

async function convert(tx: Store, products: OldProduct[], after: string, reserved: string[]): Promise<void> {
  const slugs = await newSlugs(tx, products, reserved);
  const [variantRows, movements, converted]: [unknown[][], unknown[][], unknown[][]] = [[], [], []];
  const now = Date.now();
  for (const { id, slug, sku, price, stock_count, variants: json } of products) {
    const variants = JSON.parse(json) as OldVariant[];
    const open = (variantId: string | null, itemSku: string | null, count: number) =>
      movements.push([now, id, variantId, itemSku, count, count, 'OPENING', 'SYSTEM', 'Upgrade']);
    if (variants.length === 0) open(null, sku, stock_count);
    variants.forEach((each, position) => {
      const values = [each.name, each.sku, each.sku && caseKey(each.sku), each.price, each.price ?? price];
      variantRows.push([each.id, id, position, ...values, each.stockCount]);
      open(each.id, each.sku, each.stockCount);
    });
    const prices = variants.length > 0 ? variants.map((each) => each.price ?? price) : [price];
    const text = searchText(variants.flatMap((each) => [each.name, each.sku]));
    const range = [Math.min(...prices), Math.max(...prices)];
    converted.push([id, slugs.get(id) ?? slug, variants.length, ...range, text && `\n${text}`]);
  }
  await tx.insertValues('variants', VARIANT_COLUMNS, variantRows);
  await tx.insertValues('stock_movements', MOVEMENT_COLUMNS, movements);
  await tx.insertValues('converted', CONVERTED_COLUMNS, converted);
  const last = products.at(-1)?.id;
  await tx.run(
    sql`update products set slug = c.slug, variant_count = c.variant_count, min_price = c.min_price,
          max_price = c.max_price, search_text = search_text || c.more_text
        from converted c where c.id = products.id and c.id > ${after} and products.id > ${after} and products.id <= ${last}`,
  );
}

/** Variants leave their product's JSON for a table, each item opens its ledger, and each product gets a slug. */
export const variantsAndStock: Migration = async (tx, progress) => {
  await runAll(tx, newTables(tx));
  const total = (await tx.first(sql<{ count: number }>`select count(*) as count from products`))?.count;
  const reserved = await respeltHandles(tx);
  for (let [after, done] = [firstIdAt(0), 0]; ;) {
    const products = await tx.all(
      sql<OldProduct>`select id, name, slug, sku, price, stock_count, variants from products
                      where id > ${after} order by id limit ${sql.lit(BATCH_SIZE)}`,
    );
    const last = products.at(-1);
    if (!last) break;
    await convert(tx, products, after, reserved);
    after = last.id;
    progress(`${(done += products.length)} of ${total} products`);
  }
  await runAll(tx, [...FINISH, stockItemsView(tx)]);
  if (!total) return;
  for (const table of ['products', 'variants', 'stock_movements'])
    await tx.run(tx.engine.refreshStatistics(table));
};
