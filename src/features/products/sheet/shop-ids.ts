import type { Store } from '../../../db/store.js';
import { StalePlan } from '../../records/importer.js';
import type { Edit } from '../../records/record-kind.js';
import { keyFrom } from '../../records/row-problems.js';
import type { Product } from '../product.type.js';
import { rememberShopIds, shopIdHits } from './match/match.queries.js';
import type { PlacedRow, ProductDraft, ShopLink } from './product.draft.js';

/** The shop's ids in a draft that are not remembered yet. `variantRows` are by variant id. */
export function newLinks({ head, links }: ProductDraft, variantRows: Map<string, PlacedRow>): ShopLink[] {
  const given = new Map([
    [
      keyFrom(head?.shopId ?? (variantRows.size > 0 ? undefined : head?.shopVariantId)),
      null as string | null,
    ],
  ]);
  for (const [variantId, row] of variantRows)
    given.set(keyFrom(row.shopVariantId ?? (row.isItem ? row.shopId : undefined)), variantId);
  return [...given].filter(
    (link): link is ShopLink =>
      link[0] !== undefined && !links.some(([id, variantId]) => id === link[0] && variantId === link[1]),
  );
}

export async function saveLinks(tx: Store, shop: string, edits: (Edit<Product> & { draft: ProductDraft })[]) {
  const rows = edits.flatMap(({ after, draft }) =>
    (draft.newLinks ?? []).map(([id, variantId]) => ({
      shop,
      shop_id: id,
      product_id: after.id,
      variant_id: variantId,
    })),
  );
  // No constraint keeps two imports of one file from each creating its products.
  const created = edits.flatMap(({ before, after, draft }) =>
    before ? [] : (draft.newLinks ?? []).map(([id]) => ({ id, name: after.name })),
  );
  if (created.length > 0) await tx.run(tx.engine.exclusive(`shop ${shop}`));
  const known = await shopIdHits(
    tx,
    shop,
    created.map(({ id }) => id),
  );
  for (const { id, name } of created)
    if (known.get(id)?.some((hit) => !hit.variantId && hit.name === name)) throw new StalePlan();
  await rememberShopIds(tx, rows);
}
