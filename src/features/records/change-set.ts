import { momentOf, newId } from '../../db/ids.js';
import type { Store } from '../../db/store.js';
import { type Actor, actorColumns } from './actor.js';
import type { FieldChange } from './field-changes.js';

export type RecordKindName = 'USER' | 'PRODUCT' | 'ORDER' | 'REVIEW';

/** Who is about to write, and what the change is called. */
export interface Author {
  db: Store;
  actor: Actor;
  label: string;
}

export interface LogEntry {
  recordId: string;
  action: 'CREATED' | 'UPDATED' | 'DELETED';
  version: number;
  fields: FieldChange[];
}

const CHANGE_COLUMNS = ['change_set_id', 'kind', 'record_id', 'action', 'version', 'fields'];

/** The writes of one mutation field or import, in one transaction. Only `writeChanges` makes one. */
class OpenChangeSet {
  readonly id = newId();
  count = 0;

  constructor(
    readonly tx: Store,
    readonly actor: Actor,
    /** How often this work has already lost a race with another transaction. */
    readonly retries: number,
  ) {}

  async log(kind: RecordKindName, entries: LogEntry[]): Promise<void> {
    const rows = entries.map(({ recordId, action, version, fields }) => [
      this.id,
      kind,
      recordId,
      action,
      version,
      fields.length > 0 ? JSON.stringify(fields) : null,
    ]);
    await this.tx.insertValues('changes', CHANGE_COLUMNS, rows);
    this.count += entries.length;
  }
}
export type ChangeSet = OpenChangeSet;

/** A service that is given a change set joins it. */
export type Writer = Author | ChangeSet;

/** All or nothing. `work` runs again after a race, so keep its state inside it. */
export function writeChanges<T>(writer: Writer, work: (changes: ChangeSet) => Promise<T>): Promise<T> {
  if (writer instanceof OpenChangeSet) return work(writer);
  const { db, actor, label } = writer;
  let retries = 0;
  return db.write(async (tx) => {
    const changes = new OpenChangeSet(tx, actor, retries++);
    const result = await work(changes);
    const { id, count } = changes;
    if (count > 0)
      await tx.insert('change_sets', [
        { id, created_at: momentOf(id), label, count, ...actorColumns(actor) },
      ]);
    return result;
  });
}
