import type { AccountTables } from './tables/accounts.js';
import type { HistoryTables } from './tables/history.js';
import type { ImportTables } from './tables/imports.js';
import type { OrderTables } from './tables/orders.js';
import type { ProductTables } from './tables/products.js';
import type { ReviewTables } from './tables/reviews.js';
import type { UserTables } from './tables/users.js';
import type { WebhookTables } from './tables/webhooks.js';

// Moments are milliseconds since 1970, money is hundredths, flags are 0 or 1, and lists are JSON text, on
// both engines. Columns ending in _key, _sort or _text are made in JavaScript, so that no answer depends on
// a database's locale.

export interface Tables
  extends
    AccountTables,
    HistoryTables,
    ImportTables,
    OrderTables,
    ProductTables,
    ReviewTables,
    UserTables,
    WebhookTables {
  idempotent_answers: { key_hash: string; request_hash: string; sealed_answer: string; expires_at: number };
  migrations: { name: string };
}

export type SearchableTable = 'users' | 'products';
export type RecordTable = SearchableTable | 'orders' | 'reviews';
export type ListedTable = RecordTable | 'stock_items' | 'stock_movements' | 'changes' | 'change_sets';
