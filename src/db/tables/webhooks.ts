export interface WebhookRow {
  id: string;
  url: string;
  /** A JSON list. Null for every kind. */
  kinds: string | null;
  sealed_secrets: string;
  /** The log's position up to which all is delivered. */
  position: number;
  /** The message that has been tried but not taken: its id, and the last position that it covers. */
  message_id: string | null;
  message_through: number | null;
  /** In a row. */
  failures: number;
  retry_at: number | null;
  pause_reason: string | null;
  /** Held for one attempt, so that no other instance makes one meanwhile. */
  lease_id: string | null;
  leased_until: number | null;
}

export interface WebhookAttemptRow {
  /** The database gives it. */
  number?: number;
  webhook_id: string;
  message_id: string;
  created_at: number;
  duration_ms: number;
  count: number;
  status: number | null;
  error: string | null;
}

export interface WebhookTables {
  webhooks: WebhookRow;
  webhook_attempts: WebhookAttemptRow;
}
