import type { Store } from '../../../db/store.js';
import type { SearchableTable } from '../../../db/tables.js';
import { kindCode } from '../../records/log-entry.js';

const select = (db: Store, table: SearchableTable, ids: string[]) =>
  db.sql.selectFrom(table).select(['id', 'version']).where(db.engine.isIn('id', ids));

const toMap = (rows: { id: string; version: number }[]) =>
  new Map(rows.map(({ id, version }) => [id, version]));

export async function versionsOf(db: Store, table: SearchableTable, ids: string[]) {
  return toMap(ids.length > 0 ? await db.all(select(db, table, ids)) : []);
}

export async function lockVersions(tx: Store, table: SearchableTable, ids: string[]) {
  return toMap(await tx.all(tx.engine.locking(select(tx, table, ids).orderBy('id'))));
}

/** The version that each record's oldest entry in history led to. */
export async function oldestVersions(db: Store, ids: string[]) {
  const query = db.sql
    .selectFrom('changes')
    .select(({ fn }) => ['record_id as id', fn.min('version').as('version')])
    .where(db.engine.isIn('record_id', ids))
    .where('kind', '=', kindCode('PRODUCT'))
    .groupBy('record_id');
  return toMap(ids.length > 0 ? await db.all(query) : []);
}
