import { BY_ID, type Listing } from '../../db/keyset.js';

export const PRODUCTS = {
  table: 'products',
  sorts: {
    NAME: { column: 'name_sort', holds: 'text' },
    PRICE: { column: 'price', holds: 'integer' },
    CATEGORY: { column: 'category_sort_asc', descending: 'category_sort_desc', holds: 'text' },
    STOCK_COUNT: { column: 'stock_count', holds: 'integer' },
    CREATED_AT: BY_ID,
    UPDATED_AT: { column: 'updated_at', holds: 'integer' },
  },
} satisfies Listing;
