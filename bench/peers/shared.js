import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import { v7 } from 'uuid';

// The peers use Stockroom's own tables and indexes, as durably. They check no access and write no log.

export const port = Number(process.env.PORT);

export function openFile() {
  const file = new Sqlite(join(process.env.STOCKROOM_DATA_DIR, 'stockroom.db'));
  file.exec(
    'pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on; pragma cache_size = -64000; pragma wal_autocheckpoint = 4000',
  );
  return file;
}

export const COLUMNS = ['id', 'name', 'sku', 'price', 'category', 'stock_count', 'is_available'];

export function toProduct({ id, name, sku, price, category, stock_count, is_available }) {
  return {
    id,
    name,
    sku,
    price: price / 100,
    category,
    stockCount: stock_count,
    isAvailable: is_available === 1,
  };
}

export function userRow({ email, name, age, role }) {
  const now = Date.now();
  const name_sort = name.toLowerCase();
  return {
    id: v7(),
    version: 1,
    created_at: now,
    updated_at: now,
    email,
    name,
    age: Number(age),
    age_sort_asc: Number(age),
    age_sort_desc: Number(age),
    role: role || null,
    is_active: 1,
    token_epoch: 0,
    name_sort,
    role_key: role || null,
    addresses: '[]',
    search_text: `${name_sort}\n${email}`,
  };
}

export function kyselyQueries() {
  const db = new Kysely({ dialect: new SqliteDialect({ database: openFile() }) });
  const products = db.selectFrom('products').select(COLUMNS);
  return {
    product: async ({ id }) => toProduct(await products.where('id', '=', id).executeTakeFirst()),
    async products({ filter, first }) {
      const matching = products
        .where('category_key', '=', filter.category.toLowerCase())
        .where('price', '>=', filter.minPrice * 100);
      return { nodes: (await matching.orderBy('price').orderBy('id').limit(first).execute()).map(toProduct) };
    },
    async createUser({ input }) {
      const row = userRow(input);
      await db.insertInto('users').values(row).execute();
      return row;
    },
  };
}
