import type { RecordRow } from './shared.js';

/** What the sort columns hold for a user without an age, who comes last either way. */
export const NO_AGE = { ascending: 1000, descending: -1 };

export interface UserRow extends RecordRow {
  email: string;
  name: string;
  age: number | null;
  role: string | null;
  username: string | null;
  is_active: number;
  password_hash: string | null;
  /** Goes up to end all of a user's sessions. */
  token_epoch: number;
  name_sort: string;
  age_sort_asc: number;
  age_sort_desc: number;
  role_key: string | null;
  username_key: string | null;
  bio: string | null;
  phone: string | null;
  addresses: string;
  search_text: string;
}

export interface UserTables {
  users: UserRow;
  user_countries: { country_key: string; user_id: string };
}
