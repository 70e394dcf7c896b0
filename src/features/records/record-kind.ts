import type { Stamps } from '../../db/records.js';
import type { Store } from '../../db/store.js';
import type { RecordTable } from '../../db/tables.js';
import type { UniqueField } from '../../db/unique.js';
import type { FieldChange } from './field-changes.js';
import type { RecordKindName } from './log-entry.js';

/** A record as it is stored, read under its lock, and as it is to be. Without `before` it is new. */
export interface Edit<Entity> {
  before?: Entity;
  after: Entity;
}

/** All that the write path needs to know about a kind of record. */
export interface RecordKind<Entity extends Stamps> {
  name: RecordKindName;
  table: RecordTable;
  uniqueFields: UniqueField[];
  toRow: (record: Entity) => object;
  /** What history keeps of an update or, without `after`, of a deletion. */
  fieldChanges: (before: Entity, after: Entity | undefined) => FieldChange[];
  /** Brings the rows that hang on these records up to date. */
  storeParts?: (tx: Store, edits: Edit<Entity>[]) => Promise<void>;
  /** The column by which reviews belong to such a record, and go with it. */
  reviewColumn?: 'user_id' | 'product_id';
}
