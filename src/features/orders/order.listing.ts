import type { Listing } from '../../db/keyset.js';

export const ORDERS = { table: 'orders', sorts: {} } satisfies Listing;
