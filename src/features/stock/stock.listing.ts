import { BY_ID, type Listing, type SortColumn } from '../../db/keyset.js';

export const STOCK_ITEMS = {
  table: 'stock_items',
  sorts: { STOCK_COUNT: { column: 'stock_count', holds: 'integer' }, CREATED_AT: BY_ID },
} satisfies Listing;

const BY_NUMBER: SortColumn = { column: 'id', holds: 'integer', unique: true };

export const STOCK_MOVEMENTS = { table: 'stock_movements', sorts: {}, key: BY_NUMBER } satisfies Listing;
