import type { Engine } from '../engine.js';

function sqliteSearch(table: string): string[] {
  const index = `${table}_search`;
  const add = `insert into ${index} (rowid, search_text) values (new.row_id, new.search_text);`;
  const remove = `insert into ${index} (${index}, rowid, search_text) values ('delete', old.row_id, old.search_text);`;
  return [
    `create virtual table ${index} using fts5(search_text, content = '${table}', content_rowid = 'row_id',
       tokenize = 'trigram case_sensitive 1', detail = none, columnsize = 0)`,
    `create trigger ${index}_insert after insert on ${table} begin ${add} end`,
    `create trigger ${index}_delete after delete on ${table} begin ${remove} end`,
    `create trigger ${index}_update after update of search_text on ${table}
       when old.search_text <> new.search_text begin ${remove} ${add} end`,
  ];
}

function postgresSearch(table: string): string[] {
  return [
    'create extension if not exists pg_trgm',
    `create index ${table}_search on ${table} using gin (search_text gin_trgm_ops) with (gin_pending_list_limit = 256)`,
  ];
}

export function initial(engine: Engine['name']): string[] {
  const sqlite = engine === 'sqlite';
  const uuid = sqlite ? 'text' : 'uuid';
  // Byte order on both engines.
  const text = sqlite ? 'text' : 'text collate "C"';
  const search = sqlite ? sqliteSearch : postgresSearch;
  const compact = sqlite ? 'without rowid' : '';
  const id = `id ${uuid} not null primary key`;
  // The search index needs an integer key that VACUUM leaves alone.
  const searchableId = sqlite ? 'row_id integer primary key, id text not null unique' : id;
  const stamps = 'version integer not null, created_at bigint not null, updated_at bigint not null';
  const owner = (table: string) => `${uuid} not null references ${table} (id) on delete cascade`;

  return [
    `create table users (${searchableId}, ${stamps},
       email ${text} not null unique, name ${text} not null, age integer not null, role ${text},
       username ${text}, is_active smallint not null, password_hash ${text}, token_epoch integer not null,
       name_sort ${text} not null, role_key ${text}, username_key ${text},
       bio ${text}, addresses ${text} not null, search_text ${text} not null)`,
    'create unique index users_username on users (username_key) where username_key is not null',
    'create index users_name on users (name_sort, id)',
    'create index users_age on users (age, id)',
    'create index users_role on users (role_key, id) where role_key is not null',
    'create index users_inactive on users (id) where is_active = 0',
    ...search('users'),
    `create table user_countries (country_key ${text} not null, user_id ${owner('users')},
       primary key (country_key, user_id)) ${compact}`,
    'create index user_countries_user on user_countries (user_id)',

    `create table products (${searchableId}, ${stamps},
       name ${text} not null, price bigint not null, cost_price bigint, sku ${text}, category ${text},
       stock_count bigint not null check (stock_count >= 0), is_available smallint not null, handle ${text},
       name_sort ${text} not null, sku_key ${text}, category_key ${text},
       category_sort_asc ${text} not null, category_sort_desc ${text} not null,
       tags ${text} not null, images ${text} not null, variants ${text} not null, metadata ${text},
       description ${text}, search_text ${text} not null)`,
    'create unique index products_sku on products (sku_key) where sku_key is not null',
    'create unique index products_handle on products (handle) where handle is not null',
    'create index products_name on products (name_sort, id)',
    'create index products_price on products (price, id)',
    'create index products_stock on products (stock_count, id)',
    'create index products_updated on products (updated_at, id)',
    'create index products_category_asc on products (category_sort_asc, id)',
    'create index products_category_desc on products (category_sort_desc, id)',
    'create index products_in_category on products (category_key, id) where category_key is not null',
    'create index products_in_category_price on products (category_key, price, id) where category_key is not null',
    'create index products_unavailable on products (id) where is_available = 0',
    ...search('products'),
    `create table product_tags (tag_key ${text} not null, product_id ${owner('products')}, tag ${text} not null,
       primary key (tag_key, product_id)) ${compact}`,
    'create index product_tags_product on product_tags (product_id)',

    // Orders outlive their users and products, so they have no foreign keys to either.
    `create table orders (${id}, ${stamps},
       user_id ${uuid} not null, user_name ${text} not null, user_email ${text} not null, status ${text} not null,
       total bigint not null, shipping_address ${text} not null, billing_address ${text})`,
    'create index orders_user on orders (user_id, id)',
    'create index orders_status on orders (status, id)',
    `create table order_items (order_id ${owner('orders')}, position integer not null,
       product_id ${uuid} not null, variant_id ${uuid}, name ${text} not null, variant_name ${text}, sku ${text},
       unit_price bigint not null, quantity integer not null, primary key (order_id, position)) ${compact}`,
    `create table cart_items (${id}, user_id ${owner('users')}, product_id ${owner('products')},
       variant_id ${uuid}, quantity integer not null)`,
    'create index cart_items_user on cart_items (user_id, id)',
    'create index cart_items_product on cart_items (product_id)',

    `create table reviews (${id}, ${stamps}, product_id ${owner('products')}, user_id ${owner('users')},
       rating integer, text ${text} not null, unique (user_id, product_id))`,
    'create index reviews_product on reviews (product_id, id, rating)',

    `create table api_keys (${id}, name ${text} not null, access ${text} not null,
       token_hash ${text} not null unique, created_at bigint not null)`,
    `create table sessions (token_hash ${text} not null primary key, user_id ${owner('users')},
       token_epoch integer not null, expires_at bigint not null)`,
    'create index sessions_user on sessions (user_id)',
    'create index sessions_expiry on sessions (expires_at)',
    `create table login_attempts (subject_hash ${text} not null primary key, attempts integer not null,
       expires_at bigint not null)`,
    `create table idempotent_answers (key_hash ${text} not null primary key, request_hash ${text} not null,
       expires_at bigint not null, sealed_answer ${text} not null)`,
    'create index idempotent_answers_expiry on idempotent_answers (expires_at)',
  ];
}
