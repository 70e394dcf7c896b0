import type { ActorColumns } from './shared.js';

export interface ChangeSetRow extends ActorColumns {
  /** What its entries know it by. */
  number: number;
  id: string;
  /** Stands in for `number` in the order of sets, where that was drawn before the set had all its locks. */
  turn: number | null;
  /** Of its last entry. Positions have no gaps, and are null until they are given out. */
  position: number | null;
  created_at: number;
  count: number;
  /** The kinds of its entries, a bit for each. */
  kinds: number;
  label: string;
  /** For an undo: the set that it took back, and the first set in that chain of undos. */
  undo_of: string | null;
  origin_id: string | null;
}

export interface ChangeRow {
  set_number: number;
  /** From 1 to the set's count. */
  ordinal: number;
  version: number;
  record_id: string;
  kind: number;
  action: number;
  /** A JSON list of `[field, from, to]`. Null if there were none, and an empty list once they are erased. */
  fields: string | null;
}

export interface HistoryTables {
  change_sets: ChangeSetRow;
  changes: ChangeRow;
  /** The last position that has expired. No row until one has. */
  history_horizon: { position: number };
}
