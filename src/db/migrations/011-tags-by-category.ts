import { columnTypes, type Migration, runAll } from './migration.js';

/** A category's page counts its tags from one stretch of an index, already in their groups. */
export const tagsByCategory: Migration = (tx) =>
  runAll(tx, [
    `alter table product_tags add column category_key ${columnTypes(tx).text}`,
    `update product_tags set category_key = owner.category_key
       from products owner where owner.id = product_id and owner.category_key is not null`,
    `create index product_tags_in_category on product_tags (category_key, tag_key, is_published, is_available, price, tag)
       where category_key is not null`,
  ]);
