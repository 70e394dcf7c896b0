import { channel } from 'node:diagnostics_channel';
import { newId } from '../../db/ids.js';
import { positionAtClose, turnAtClose } from '../../db/log-order.js';
import type { Store } from '../../db/store.js';
import { type Actor, actorColumns } from './actor.js';
import {
  type EntryColumns,
  entryColumns,
  ERASED_FIELDS,
  kindCode,
  type LogEntry,
  type RecordKindName,
} from './log-entry.js';

/** Who is about to write, and what the change is called. */
export interface Author {
  db: Store;
  actor: Actor;
  label: string;
  /** For an undo: the set that it takes back, and the first set in that chain of undos. */
  undoes?: { id: string; originId: string };
}

/** Told whenever this thread has written a change set. */
export const changeSetsWritten = channel('stockroom:changes');

const ENTRY_COLUMNS = ['set_number', 'ordinal', 'version', 'record_id', 'kind', 'action', 'fields'];

// Up to this many entries wait for the end of the set, which then takes two statements in all.
const MAX_UNSTORED = 250;

/**
 * The writes of one mutation field or import, in one transaction. Only `writeChanges` makes one. It cannot be
 * taken back in part, so nothing may be logged inside a savepoint that is then rolled back.
 */
class OpenChangeSet {
  readonly id = newId();
  readonly actor: Actor;
  count = 0;
  private kinds = 0;
  private number: number | undefined;
  private unstored: EntryColumns[] = [];

  constructor(
    readonly tx: Store,
    private readonly author: Author,
    /** How often this work has already lost a race with another transaction. */
    readonly retries: number,
  ) {
    this.actor = author.actor;
  }

  async log(entries: LogEntry[]): Promise<void> {
    for (const entry of entries) {
      const columns = entryColumns(entry);
      this.kinds |= 1 << columns.kind;
      this.unstored.push(columns);
    }
    this.count += entries.length;
    if (this.unstored.length <= MAX_UNSTORED) return;
    if (this.number === undefined) await this.tx.run(this.tx.engine.announceLongWrite);
    await this.storeEntries((this.number ??= await this.storeSet(null)));
  }

  /** Takes these records' values out of all history. That they changed, when and by whom, stays. */
  async erase(kind: RecordKindName, recordIds: string[]): Promise<void> {
    if (recordIds.length === 0) return;
    const { tx } = this;
    const ids = new Set(recordIds);
    for (const entry of this.unstored)
      if (entry.fields && entry.kind === kindCode(kind) && ids.has(entry.record_id))
        entry.fields = ERASED_FIELDS;
    await tx.run(
      tx.sql
        .updateTable('changes')
        .set({ fields: ERASED_FIELDS })
        .where(tx.engine.isIn('record_id', recordIds))
        .where('kind', '=', kindCode(kind))
        .where('fields', '<>', ERASED_FIELDS),
    );
  }

  async close(): Promise<void> {
    const { tx, count, kinds, number } = this;
    if (count === 0) return;
    const position = await positionAtClose(tx, count);
    if (number === undefined) return this.storeEntries(await this.storeSet(position));
    await this.storeEntries(number);
    await tx.run(
      tx.sql
        .updateTable('change_sets')
        .set({ count, kinds, position, turn: turnAtClose(tx), created_at: Date.now() })
        .where('number', '=', number),
    );
  }

  private storeSet(position: number | null): Promise<number> {
    const { id, count, kinds, actor } = this;
    const { label, undoes } = this.author;
    return this.tx.insertNumbered('change_sets', 'number', {
      id,
      position,
      created_at: Date.now(),
      count,
      kinds,
      label,
      ...actorColumns(actor),
      undo_of: undoes?.id ?? null,
      origin_id: undoes?.originId ?? null,
    });
  }

  private async storeEntries(number: number): Promise<void> {
    const first = this.count - this.unstored.length + 1;
    const rows = this.unstored.map(({ version, record_id, kind, action, fields }, index) => [
      number,
      first + index,
      version,
      record_id,
      kind,
      action,
      fields,
    ]);
    this.unstored = [];
    await this.tx.insertValues('changes', ENTRY_COLUMNS, rows);
  }
}
export type ChangeSet = OpenChangeSet;

/** A service that is given a change set joins it. */
export type Writer = Author | ChangeSet;

/** All or nothing. `work` runs again after a race, so keep its state inside it. */
export async function writeChanges<T>(writer: Writer, work: (changes: ChangeSet) => Promise<T>): Promise<T> {
  if (writer instanceof OpenChangeSet) return work(writer);
  let retries = 0;
  const result = await writer.db.write(async (tx) => {
    const changes = new OpenChangeSet(tx, writer, retries++);
    const done = await work(changes);
    await changes.close();
    return done;
  });
  changeSetsWritten.publish(undefined);
  return result;
}
