import type { Stamps } from '../../../db/records.js';
import type { Store } from '../../../db/store.js';
import type { SearchableTable } from '../../../db/tables.js';
import type { UniqueField } from '../../../db/unique.js';
import type { Loc, Problem } from '../../../validation/problem.js';
import type { ChangeSet } from '../../records/change-set.js';
import type { FieldChange } from '../../records/field-changes.js';
import type { RecordKindName } from '../../records/log-entry.js';
import type { Edit } from '../../records/record-kind.js';
import type { SaveOptions } from '../../records/write-records.js';
import type { ChangeSet as LoggedSet } from '../history.type.js';
import type { Reversal, States } from './reversal.js';

/** It may not have its position yet, and an undo has no need to wait for that. */
export type SetToUndo = Omit<LoggedSet, 'position'>;

/** What an undo makes of one record. `wanted` is undefined to delete it, and `current` itself to leave it. */
export interface Plan<Entity> {
  id: string;
  /** Of its last entry in the set. */
  ordinal: number;
  loc: Loc;
  current?: Entity;
  wanted?: Entity;
  problems: Problem[];
}

/** All that an undo needs to know about a kind of record. */
export interface Undoable<Entity extends Stamps> {
  name: RecordKindName;
  table: SearchableTable;
  uniqueFields: UniqueField[];
  /** What others may have added to such a record, which its deletion would take or orphan. */
  dependents: { table: 'orders' | 'reviews'; column: 'user_id' | 'product_id' }[];
  canRestore: boolean;
  find(db: Store, ids: string[]): Promise<Map<string, Entity>>;
  blank(id: string): Entity;
  rewind(record: Entity, fields: FieldChange[]): Entity;
  /** The current record without what the set did to it. */
  revert(states: States<Entity>, reversal: Reversal): Entity;
  /** Adds problems to the plans that would bring back a part whose id another record has now. */
  refuseTakenParts?(db: Store, plans: Plan<Entity>[]): Promise<void>;
  save(changes: ChangeSet, edits: Edit<Entity>[], options: SaveOptions): Promise<unknown>;
  remove(changes: ChangeSet, records: Entity[]): Promise<void>;
}
