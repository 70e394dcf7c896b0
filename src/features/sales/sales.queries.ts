import { sql } from 'kysely';
import type { Store } from '../../db/store.js';
import type { ProductSales } from './sales.type.js';

// A literal, so that the partial index serves it. Amounts here are in hundredths.
const SOLD = sql`status <> 'CANCELLED'`;

/** One row for each pair of neighbouring moments. */
export function sumsBetween(db: Store, bounds: number[]) {
  const periods = bounds
    .slice(1)
    .map((end, place) => sql`(${sql.lit(place)}, ${sql.lit(bounds[place])}, ${sql.lit(end)})`);
  const over = (aggregate: string) =>
    sql`(select ${sql.raw(aggregate)} from orders where ${SOLD} and created_at >= opens and created_at < closes)`;
  return db.scan(sql<{ total: number; count: number }>`
    with periods (place, opens, closes) as (values ${sql.join(periods)})
    select ${over('coalesce(sum(total), 0)')} as total, ${over('count(*)')} as count from periods order by place`);
}

export function bestSellers(db: Store, opens: number, closes: number) {
  // The ids' range excludes nothing, but without it PostgreSQL reads the items of every order ever placed.
  return db.scan(sql<ProductSales>`
    with sold as materialized (
      select id, number from orders where ${SOLD} and created_at >= ${opens} and created_at < ${closes}),
    best as (
      select product_id, sum(quantity) as quantity, sum(quantity * unit_price) as total, max(number) as last_number,
        case when min(sku) = max(sku) then min(sku) end as sole_sku
      from sold cross join order_items
      where order_id = sold.id
        and order_id between (select id from sold order by id limit 1) and (select id from sold order by id desc limit 1)
      group by product_id order by 3 desc, 1 limit 10)
    select product_id as "productId", quantity, total,
      (select name from orders join order_items item on order_id = orders.id
       where number = last_number and item.product_id = best.product_id limit 1) as name,
      coalesce((select sku from products where id = best.product_id), sole_sku) as sku
    from best order by total desc, product_id`);
}
