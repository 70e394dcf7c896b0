import { BY_ID, type Listing } from '../../db/keyset.js';

export const ORDERS = {
  table: 'orders',
  sorts: {
    NUMBER: { column: 'number', holds: 'integer', unique: true },
    TOTAL: { column: 'total', holds: 'integer' },
    CREATED_AT: BY_ID,
  },
} satisfies Listing;
