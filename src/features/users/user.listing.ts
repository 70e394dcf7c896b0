import { BY_ID, type Listing } from '../../db/keyset.js';

export const USERS = {
  table: 'users',
  sorts: {
    NAME: { column: 'name_sort', holds: 'text' },
    EMAIL: { column: 'email', holds: 'text', unique: true },
    AGE: { column: 'age_sort_asc', descending: 'age_sort_desc', signedAs: 'age', holds: 'integer' },
    CREATED_AT: BY_ID,
  },
} satisfies Listing;
