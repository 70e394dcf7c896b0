import type { Store } from '../../../../db/store.js';
import type { Product } from '../../product.type.js';
import type { ProductMatch } from '../match/match-products.js';
import { cellVariants } from '../product.draft.js';

/** What an import asks of history, which builds on products and so is handed in. */
export interface ProductHistory {
  /** By id. A product is absent if history does not reach back to that version. */
  atVersions(db: Store, wanted: { record: Product; version: number }[]): Promise<Map<string, Product>>;
  /** By id: the version that each one's oldest entry led to. */
  oldestVersions(db: Store, ids: string[]): Promise<Map<string, number>>;
}

/** What is known of the product that a row of an export was made from. */
export interface Past {
  /** The product has changed since. */
  isOld?: boolean;
  /** As it was at the row's version. */
  exported?: Product;
  /** For an export from before there was any history: the product as history first found it. */
  original?: Product;
  wasDeleted?: boolean;
}

const versionOf = ({ draft: { head }, stored }: ProductMatch) =>
  head?.id === stored?.id ? head?.version : undefined;

const predatesHistory = ({ draft: { head }, stored }: ProductMatch) =>
  stored && head?.variants && !head.version && cellVariants(head).every(({ id }) => id === undefined);

export async function pastsOf(db: Store, history: ProductHistory, matches: ProductMatch[]) {
  const asked = matches.flatMap(
    (match) =>
      (predatesHistory(match) ? match.stored?.id : match.stored ? undefined : match.draft.head?.id) ?? [],
  );
  const oldest = await history.oldestVersions(db, asked);
  const wanted = matches.flatMap((match) => {
    const { stored: record } = match;
    const version = record && (versionOf(match) ?? (oldest.get(record.id) ?? 1) - 1);
    return record && version ? { record, version } : [];
  });
  const states = await history.atVersions(db, wanted);
  return (match: ProductMatch): Past => {
    const { stored, draft } = match;
    if (!stored) return { wasDeleted: oldest.has(draft.head?.id ?? '') };
    const version = versionOf(match);
    return version
      ? { isOld: version !== stored.version, exported: states.get(stored.id) }
      : { original: states.get(stored.id) };
  };
}
