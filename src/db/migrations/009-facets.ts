import { type Migration, runAll } from './migration.js';

/** Puts what shoppers usually filter by into the indexes and the tags' rows, so that facets read no product. */
export const facets: Migration = (tx) =>
  runAll(tx, [
    'drop index products_price',
    'create index products_price on products (price, id, is_published, is_available, category_key, category)',
    'drop index products_in_category_price',
    `create index products_in_category_price on products (category_key, price, id, is_published, is_available, category)
       where category_key is not null`,
    'drop index product_tags_product',
    'alter table product_tags add column price bigint not null default 0',
    'alter table product_tags add column is_available smallint not null default 1',
    'alter table product_tags add column is_published smallint not null default 1',
    `update product_tags set price = owner.price, is_available = owner.is_available, is_published = owner.is_published
       from products owner where owner.id = product_id`,
    'create index product_tags_product on product_tags (product_id, tag)',
  ]);
