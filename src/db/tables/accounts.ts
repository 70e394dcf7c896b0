export interface ApiKeyRow {
  id: string;
  name: string;
  access: string;
  token_hash: string;
  created_at: number;
}

export interface PasswordResetRow {
  token_hash: string;
  user_id: string;
  token_epoch: number;
  /** Of the user's e-mail address at the time, so that a new address ends the token. */
  address_hash: string;
  expires_at: number;
}

/** A request for a reset link. It has a row even for an unknown address, so that it takes as long. */
export interface ResetMailRow {
  address_hash: string;
  user_id: string | null;
  quiet_until: number;
  /** Null once it is sent or given up. */
  send_at: number | null;
  attempts: number;
  expires_at: number;
}

export interface AccountTables {
  password_resets: PasswordResetRow;
  reset_mails: ResetMailRow;
  api_keys: ApiKeyRow;
  sessions: { token_hash: string; user_id: string; token_epoch: number; expires_at: number };
  login_attempts: { subject_hash: string; attempts: number; expires_at: number };
}
