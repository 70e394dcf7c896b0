import { sql } from 'kysely';
import type { Store } from './store.js';
import type { Tables } from './tables.js';

const BATCH = 200;

/** Deletes the rows past their `expires_at`, a few to a transaction, so that other writes never wait long. */
export async function deleteExpired<Table extends keyof Tables>(
  db: Store,
  table: Table,
  key: keyof Tables[Table] & string,
  signal: AbortSignal,
): Promise<void> {
  const [from, column] = [sql.table(table), sql.ref(key)];
  const expired = sql`expires_at < ${Date.now()}`;
  while (!signal.aborted) {
    const rows = await db.scan(
      sql<{ key: string }>`select ${column} as key from ${from} where ${expired} limit ${sql.lit(BATCH)}`,
    );
    if (rows.length === 0) return;
    const keys = rows.map((row) => row.key);
    // A row may have been renewed since it was read.
    await db.write((tx) =>
      tx.run(sql`delete from ${from} where ${tx.engine.isIn(key, keys)} and ${expired}`),
    );
  }
}
