export interface RecordRow {
  id: string;
  version: number;
  created_at: number;
  updated_at: number;
}

export interface ActorColumns {
  actor_kind: string;
  actor_id: string | null;
  /** Null for a customer, so that deleting one leaves no name behind. */
  actor_name: string | null;
}
