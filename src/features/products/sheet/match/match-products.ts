import type { SeenKeys } from '../../../../db/scratch.js';
import type { Store } from '../../../../db/store.js';
import { ownersOf } from '../../../../db/unique.js';
import { type KeyClaim, type Match, StalePlan } from '../../../records/importer.js';
import { claimKey } from '../../../records/row-problems.js';
import { findProducts, FULL_VIEW } from '../../product.service.js';
import type { Product } from '../../product.type.js';
import { ownKeys } from '../judge/product-input.js';
import { Reading } from '../judge/reading.js';
import type { ProductDraft } from '../product.draft.js';
import { lendsSku } from './find-owner.js';
import type { Part } from './place-group.js';
import { skuKey } from './store-index.js';

export type ProductMatch = Match<Product, ProductDraft>;

const present = (keys: (string | undefined)[]) => keys.filter((key) => key !== undefined);

/** Reads the parts' products whole, and finds who has the SKUs and slugs that they ask for. `taken` has the file's. */
export async function matchProducts(
  db: Store,
  parts: Part[],
  taken: { skus: SeenKeys; slugs: SeenKeys },
): Promise<ProductMatch[]> {
  const products = await findProducts(db, present(parts.map(({ productId }) => productId)), FULL_VIEW);
  const wishes = parts.map((draft) => {
    const stored = products.get(draft.productId ?? '');
    if (draft.productId && !stored) throw new StalePlan();
    const { sku, slug } =
      draft.head && draft.problems.length === 0 ? ownKeys(new Reading(draft, stored)) : {};
    const key = skuKey(sku);
    // What a product has already needs no claim: any other row that wants it finds it taken.
    return {
      draft,
      stored,
      text: sku,
      sku: key === skuKey(stored?.sku) ? undefined : key,
      slug: slug === stored?.slug ? undefined : slug,
    };
  });
  const skuHolders = await ownersOf(db, 'products', 'sku_key', present(wishes.map(({ sku }) => sku)));
  const slugHolders = await ownersOf(db, 'products', 'slug', present(wishes.map(({ slug }) => slug)));
  const firstRows = (seen: SeenKeys, field: 'sku' | 'slug') =>
    seen.add(
      wishes.flatMap((wish): [string, number][] => (wish[field] ? [[wish[field], wish.draft.row]] : [])),
    );
  const [skuRows, slugRows] = [firstRows(taken.skus, 'sku'), firstRows(taken.slugs, 'slug')];

  return wishes.map(({ draft, stored, text, sku, slug }) => {
    const { head, rows, row } = draft;
    const claims: KeyClaim[] = [];
    if (head && sku) {
      const holderId = skuHolders.get(sku);
      if (lendsSku(head, rows) && (holderId || (skuRows.get(sku) ?? row) !== row))
        draft.forgoes = { sku: true };
      else
        claims.push({
          field: 'sku',
          key: claimKey({ field: 'sku' }, sku),
          text: text ?? undefined,
          holderId,
        });
    }
    if (head && slug) {
      const holderId = slugHolders.get(slug);
      // Another store's slug, which a product here has by chance.
      if (head.id && head.id !== stored?.id && (holderId || (slugRows.get(slug) ?? row) !== row))
        draft.forgoes = { ...draft.forgoes, slug: true };
      else
        claims.push({ field: 'handle', key: claimKey({ field: 'slug' }, slug), text: head.handle, holderId });
    }
    return { draft, stored, claims };
  });
}
