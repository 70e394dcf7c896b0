import { sql } from 'kysely';
import type { Stamps } from '../../../db/records.js';
import type { Store } from '../../../db/store.js';
import { actionCode, kindCode, type RecordKindName } from '../../records/log-entry.js';
import { UNEXPIRED } from '../history.queries.js';
import { toChangeSet } from '../history.rows.js';
import { withEntriesOf } from '../record-trail.js';
import type { SetToUndo, Undoable } from './undoable.js';

const entriesOf = (db: Store, set: SetToUndo, kind: RecordKindName) =>
  db.sql.selectFrom('changes').where('set_number', '=', set.number).where('kind', '=', kindCode(kind));

export async function findSetToUndo(db: Store, id: string): Promise<SetToUndo | undefined> {
  const isKept = sql<boolean>`(position is null or ${UNEXPIRED})`;
  const row = await db.first(db.sql.selectFrom('change_sets').selectAll().where('id', '=', id).where(isKept));
  return row && toChangeSet(row);
}

export async function countEntries(db: Store, set: SetToUndo, kind: RecordKindName): Promise<number> {
  if (!set.kinds.includes(kind)) return 0;
  return (await db.first(entriesOf(db, set, kind).select(sql<number>`count(*)`.as('total'))))?.total ?? 0;
}

/** The records of the set's entries after one ordinal and up to another, last first. */
export async function recordIdsIn(
  db: Store,
  set: SetToUndo,
  kind: RecordKindName,
  after: number,
  through: number,
) {
  const query = entriesOf(db, set, kind).where('ordinal', '>', after).where('ordinal', '<=', through);
  return (await db.all(query.select('record_id').orderBy('ordinal', 'desc'))).map((row) => row.record_id);
}

/** The ordinal of each record's last entry in the set, if it has one. */
export async function lastOrdinals(
  db: Store,
  set: SetToUndo,
  kind: RecordKindName,
  ids: string[],
): Promise<Map<string, number>> {
  if (ids.length === 0) return new Map();
  const rows = await db.all(sql<{ record_id: string; last: number }>`
    ${withEntriesOf(db, kind, ids)} select record_id, max(ordinal) as last
    from entries where set_number = ${set.number} group by record_id`);
  return new Map(rows.map((row) => [row.record_id, row.last]));
}

/** All at once and in id order, as orders lock them: batch by batch, a long undo would keep losing deadlocks. */
export async function lockRecordsOf(
  tx: Store,
  set: SetToUndo,
  { name, table }: Undoable<Stamps>,
): Promise<void> {
  if (tx.engine.name === 'sqlite') return;
  const entries = entriesOf(tx, set, name).select('record_id');
  const records = (ids: typeof entries) =>
    tx.sql.selectFrom(table).select('id').where('id', 'in', ids).orderBy('id');
  await tx.run(sql`select count(*) from ${tx.engine.locking(records(entries))} locked`);
  // The usual, weaker lock would still let in an order or a review for a record that is about to go.
  const created = entries.where('action', '=', actionCode('CREATED'));
  await tx.run(sql`select count(*) from ${records(created).forUpdate()} locked`);
}

export async function idsReferredTo(
  db: Store,
  { table, column }: Undoable<Stamps>['dependents'][number],
  ids: string[],
): Promise<Set<string>> {
  if (ids.length === 0) return new Set();
  const rows = await db.all(sql<{ id: string }>`
    select distinct ${sql.ref(column)} as id from ${sql.table(table)} where ${db.engine.isIn(column, ids)}`);
  return new Set(rows.map(({ id }) => id));
}
