import { cpSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { made, storeOf } from './stores.js';

export const ORDERS_A_DAY = 100;
/** The month that the newest orders fill. */
export const LAST_MONTH = { from: '2026-01-01', to: '2026-01-31' };

const END = Date.parse('2026-02-01');
const APART_MS = 86_400_000 / ORDERS_A_DAY;

// By SQL, because the API cannot place an order in the past.
const FILL = (count) => `
  create temporary table past as
    with recursive counted (place) as (select 1 union all select place + 1 from counted where place < ${count})
    select place, printf('%08x-0000-7000-8000-000000000000', place) as id,
      ${END} - (${count} - place + 1) * ${APART_MS} as moment from counted;
  insert into orders (id, number, version, created_at, updated_at, user_id, user_name, user_email, status, total, shipping_address)
    select past.id, 1000 + place, 1, moment, moment, users.id, name, email, 'DELIVERED', 1000, '{}'
    from past join users on row_id = place;
  insert into order_items (order_id, position, product_id, name, sku, unit_price, quantity)
    select past.id, 0, products.id, name, sku, 500, 2 from past join products on row_id = 1 + place % 1000`;

/** A store with that many users, products and orders. */
export async function shopOf(rows) {
  const store = await storeOf(rows, rows);
  const dataDir = await made(`shop-${rows}`, (folder) => {
    cpSync(store.dataDir, folder, { recursive: true });
    new Sqlite(join(folder, 'stockroom.db')).exec(FILL(rows)).close();
  });
  return { dataDir };
}
