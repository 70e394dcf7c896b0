import { setImmediate as nextTurn } from 'node:timers/promises';
import { isMainThread } from 'node:worker_threads';
import type { SqliteFile } from './sqlite-file.js';

const TABLES = ['users', 'products'];
/** Every search also reads the rows that wait, so they stay fewer than this. */
const MAX_WAITING = 64;
// Larger batches leave less to merge, but hold the thread.
const ROWS_AT_ONCE = isMainThread ? 2000 : 50_000;

/** Adds the waiting rows to the search indexes. In batches, because each time makes a segment, however few the rows. */
export class SearchIndexer {
  private isMigrated = false;

  constructor(private readonly file: SqliteFile) {}

  /** Call it last in a transaction. */
  async catchUp(): Promise<void> {
    const { file } = this;
    this.isMigrated ||=
      file.query("select 1 from sqlite_schema where name = 'users_search_waiting'").length > 0;
    for (const table of this.isMigrated ? TABLES : []) {
      const waiting = `${table}_search_waiting`;
      const isDue = () => file.query(`select 1 from ${waiting} limit 1 offset ${MAX_WAITING - 1}`).length > 0;
      for (let round = 0; isDue(); round++) {
        if (round > 0) await nextTurn();
        const [batch] = file.query(
          `select max(row_id) as last from (select row_id from ${waiting} order by row_id limit ${ROWS_AT_ONCE})`,
        );
        file.query(
          `insert or fail into ${table}_search (rowid, search_text)
           select row_id, search_text from ${waiting} cross join ${table} using (row_id) where row_id <= ?`,
          [batch?.last],
        );
        file.query(`delete from ${waiting} where row_id <= ?`, [batch?.last]);
      }
    }
  }
}
