import { byId } from '../../db/records.js';
import type { Store } from '../../db/store.js';

export const DELETED_CUSTOMER = 'Deleted customer';

export async function customerNames(db: Store, ids: string[]): Promise<Map<string, { name: string }>> {
  return byId(
    await db.all(db.sql.selectFrom('users').select(['id', 'name']).where(db.engine.isIn('id', ids))),
  );
}
