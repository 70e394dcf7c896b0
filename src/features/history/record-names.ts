import { sql } from 'kysely';
import type { Store } from '../../db/store.js';
import type { RecordKindName } from '../records/log-entry.js';

const SOURCES: Partial<Record<RecordKindName, string>> = {
  USER: 'name from users',
  PRODUCT: 'name from products',
  ORDER: `'#' || number as name from orders`,
};

export async function recordNames(
  db: Store,
  ids: string[],
  kind: RecordKindName,
): Promise<Map<string, string>> {
  const source = SOURCES[kind];
  if (!source) return new Map();
  const rows = await db.all(
    sql<{ id: string; name: string }>`select id, ${sql.raw(source)} where ${db.engine.isIn('id', ids)}`,
  );
  return new Map(rows.map(({ id, name }) => [id, name]));
}
