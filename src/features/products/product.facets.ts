import { type RawBuilder, sql } from 'kysely';
import { allOf } from '../../db/conditions.js';
import type { Condition } from '../../db/engine.js';
import { selectWhere } from '../../db/keyset.js';
import type { Store } from '../../db/store.js';
import { fromHundredths } from '../../validation/money.js';
import type { FacetCount, ProductFacets } from './facets.type.js';
import type { ProductFilter } from './product.args.js';

const MAX_VALUES = 1000;

/** The filters whose columns a tag's row has too. */
const ON_TAG_ROWS: string[] = [
  'category',
  'minPrice',
  'maxPrice',
  'isAvailable',
  'isPublished',
] satisfies (keyof ProductFilter)[];

/** Getters, so that only the facets that are asked for are counted. `conditions` are the filter's, and the reader's. */
export function facetsWhere(db: Store, filter: ProductFilter, conditions: Condition[]): ProductFacets {
  const matching = selectWhere(db, 'products', conditions);
  const commonest = sql`order by 2 desc, 1 limit ${sql.lit(MAX_VALUES)}`;
  const counts = async (statement: RawBuilder<FacetCount>) => [...(await db.scan(statement))];
  return {
    get categories() {
      const rows = matching.select(['category', 'category_key']).where('category_key', 'is not', null);
      return counts(sql<FacetCount>`select min(category) as value, count(*) as count from ${rows} matching
                                    group by category_key ${commonest}`);
    },
    get tags() {
      const isOnRows = Object.entries(filter).every(
        ([name, value]) => value == null || ON_TAG_ROWS.includes(name),
      );
      const where = isOnRows ? allOf(conditions) : sql`product_id in ${matching.select('id')}`;
      return counts(sql<FacetCount>`select min(tag) as value, count(*) as count from product_tags
                                    where ${where} group by tag_key ${commonest}`);
    },
    get priceRange() {
      const bound = (order: 'asc' | 'desc') => matching.select('price').orderBy('price', order).limit(1);
      return db
        .scan(
          sql<{ min: number | null; max: number }>`select ${bound('asc')} as min, ${bound('desc')} as max`,
        )
        .then(([range]) =>
          range?.min == null ? null : { min: fromHundredths(range.min), max: fromHundredths(range.max) },
        );
    },
  };
}
