import type { ActorColumns } from './shared.js';

export interface ChangeSetRow extends ActorColumns {
  id: string;
  created_at: number;
  label: string;
  count: number;
}

export interface ChangeRow {
  id: number;
  change_set_id: string;
  kind: string;
  record_id: string;
  action: string;
  version: number;
  fields: string | null;
}

export interface HistoryTables {
  change_sets: ChangeSetRow;
  changes: ChangeRow;
}
