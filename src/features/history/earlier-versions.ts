import { sql } from 'kysely';
import { groupBy } from '../../db/group-by.js';
import type { Store } from '../../db/store.js';
import type { Product } from '../products/product.type.js';
import { trailOf } from './record-trail.js';
import { rewindProduct } from './rewind.js';

interface VersionWanted {
  /** The whole record, as it was just read. */
  record: Product;
  version: number;
}

async function rewindTo(db: Store, records: Product[], version: number) {
  const states = new Map(records.map((record) => [record.id, record]));
  const readAt = new Map(records.map((record) => [record.id, record.version]));
  for await (const entries of trailOf(db, 'PRODUCT', [...states.keys()], sql`version > ${version}`)) {
    for (const entry of entries) {
      const state = states.get(entry.recordId);
      // Written since the record was read.
      if (!state || (state.version === readAt.get(state.id) && entry.version > state.version)) continue;
      const startsLater = entry.action === 'CREATED' && entry.version === version + 1;
      // Out of step: there is a gap, or an import has used the id again and its versions repeat.
      if (entry.version !== state.version || entry.isErased || startsLater) states.delete(state.id);
      else states.set(state.id, { ...rewindProduct(state, entry.fields), version: state.version - 1 });
    }
  }
  return [...states.values()].filter((state) => state.version === version);
}

/**
 * The values that products had at earlier versions, by id. A record is left out if history does not reach back
 * to that version, or if it never had it. `updatedAt` stays today's.
 */
export async function productsAtVersions(db: Store, wanted: VersionWanted[]): Promise<Map<string, Product>> {
  const found = new Map<string, Product>();
  for (const { record, version } of wanted) if (version === record.version) found.set(record.id, record);
  const earlier = wanted.filter(({ record, version }) => version >= 1 && version < record.version);
  for (const [version, group] of groupBy(earlier, (each) => each.version)) {
    const records = group.map(({ record }) => record);
    for (const state of await rewindTo(db, records, version)) found.set(state.id, state);
  }
  return found;
}
