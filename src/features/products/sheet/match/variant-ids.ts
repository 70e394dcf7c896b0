import type { Store } from '../../../../db/store.js';
import { productHits, variantHits } from './match.queries.js';
import type { RowGroup } from './row-groups.js';

/** A list of stock items has products' and variants' ids in one column. Gives the latter their own field. */
export async function tellVariantIds(db: Store, groups: RowGroup[]): Promise<void> {
  const rows = groups.flatMap(({ head, followers }) => [head, ...followers]);
  const variants = await variantHits(
    db,
    'id',
    rows.flatMap(({ id }) => id ?? []),
  );
  const products = await productHits(db, 'id', [...variants.keys()]);
  for (const row of rows) {
    if (!row.id || !variants.has(row.id) || products.has(row.id)) continue;
    Object.assign(row, { id: undefined, version: undefined, variantId: row.id });
  }
}
