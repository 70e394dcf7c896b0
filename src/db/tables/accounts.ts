export interface ApiKeyRow {
  id: string;
  name: string;
  access: string;
  token_hash: string;
  created_at: number;
}

export interface AccountTables {
  api_keys: ApiKeyRow;
  sessions: { token_hash: string; user_id: string; token_epoch: number; expires_at: number };
  login_attempts: { subject_hash: string; attempts: number; expires_at: number };
}
