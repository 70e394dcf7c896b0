import type { RecordRow } from './shared.js';

export interface UserRow extends RecordRow {
  email: string;
  name: string;
  age: number;
  role: string | null;
  username: string | null;
  is_active: number;
  password_hash: string | null;
  /** Goes up to end all of a user's sessions. */
  token_epoch: number;
  name_sort: string;
  role_key: string | null;
  username_key: string | null;
  bio: string | null;
  addresses: string;
  search_text: string;
}

export interface UserTables {
  users: UserRow;
  user_countries: { country_key: string; user_id: string };
}
