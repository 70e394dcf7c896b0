import { nextStamps, type Stamps } from '../../db/records.js';
import { deleteReviews, deleteRows, writeRows } from '../../db/write-rows.js';
import { refuseIfAny } from '../../errors.js';
import type { Loc, Problem } from '../../validation/problem.js';
import type { ChangeSet } from './change-set.js';
import { KeyMoves } from './key-moves.js';
import type { LogEntry, RecordKindName } from './log-entry.js';
import type { Edit, RecordKind } from './record-kind.js';

// The only place where users, products, orders and reviews are written. The linter holds everyone else to it.

export interface SaveOptions {
  /** Where each edit's fields lie in the caller's input. */
  locOf?: (index: number) => Loc;
  /** Found by the caller. They refuse the write, together with any taken keys. */
  problems?: Problem[];
}

/** Stamps, checks, stores and logs. Gives the records as stored. A record may be in `edits` only once. */
export async function saveRecords<Entity extends Stamps>(
  changes: ChangeSet,
  kind: RecordKind<Entity>,
  edits: Edit<Entity>[],
  { locOf = () => [], problems = [] }: SaveOptions = {},
): Promise<Entity[]> {
  const { tx } = changes;
  const keys = new KeyMoves(kind, edits);
  refuseIfAny([...problems, ...(await keys.problems(tx, locOf))]);
  await keys.release(tx);

  const stamped = edits.map((edit) =>
    edit.before ? { before: edit.before, after: { ...edit.after, ...nextStamps(edit.before) } } : edit,
  );
  const rows = stamped.map(({ before, after }) => ({
    before: before && kind.toRow(before),
    after: kind.toRow(after),
  }));
  await writeRows(tx, kind.table, rows);
  await kind.storeParts?.(tx, stamped);
  await changes.log(
    stamped.map(({ before, after }) => ({
      kind: kind.name,
      recordId: after.id,
      action: before ? 'UPDATED' : 'CREATED',
      version: after.version,
      fields: before ? kind.fieldChanges(before, after) : [],
    })),
  );
  return stamped.map(({ after }) => after);
}

export async function saveRecord<Entity extends Stamps>(
  changes: ChangeSet,
  kind: RecordKind<Entity>,
  edit: Edit<Entity>,
): Promise<Entity> {
  return (await saveRecords(changes, kind, [edit]))[0] as Entity;
}

// A deletion is one more change, so that a record's versions never repeat in its history.
const deletionOf = (
  kind: RecordKindName,
  { id, version }: Pick<Stamps, 'id' | 'version'>,
  fields: LogEntry['fields'],
): LogEntry => ({
  kind,
  recordId: id,
  action: 'DELETED',
  version: version + 1,
  fields,
});

// Reviews too, whoever deletes them: afterwards nothing would say whose they were when their author goes.
const ERASED_WHEN_DELETED: RecordKindName[] = ['USER', 'REVIEW'];

/** Deletes and logs records that were read under their locks, and their reviews. */
export async function removeRecords<Entity extends Stamps>(
  changes: ChangeSet,
  kind: RecordKind<Entity>,
  records: Entity[],
): Promise<void> {
  if (records.length === 0) return;
  const ids = records.map(({ id }) => id);
  const reviews = kind.reviewColumn
    ? await deleteReviews(changes.tx, kind.table, kind.reviewColumn, ids)
    : [];
  await deleteRows(changes.tx, kind.table, ids);
  await changes.erase(
    'REVIEW',
    reviews.map(({ id }) => id),
  );
  if (ERASED_WHEN_DELETED.includes(kind.name)) await changes.erase(kind.name, ids);
  await changes.log([
    ...reviews.map((review) => deletionOf('REVIEW', review, [])),
    ...records.map((record) => deletionOf(kind.name, record, kind.fieldChanges(record, undefined))),
  ]);
}
