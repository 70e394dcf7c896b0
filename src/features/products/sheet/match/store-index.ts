import { isOwnId } from '../../../../db/ids.js';
import type { Store } from '../../../../db/store.js';
import { slugOfHandle } from '../../../../validation/slug.js';
import { caseKey, plainKey } from '../../../../validation/text-keys.js';
import { keyFrom } from '../../../records/row-problems.js';
import { cellVariants, itemBarcode, itemSku } from '../product.draft.js';
import type { ProductRow } from '../rows/product-row.js';
import { type Hit, type Hits, namesakeHits, productHits, shopIdHits, variantHits } from './match.queries.js';

export const skuKey = (sku: unknown) => keyFrom(sku, caseKey);
export const slugKey = (handle: string | undefined) => handle && slugOfHandle(handle);

export const isSameText = (a: unknown, b: unknown) =>
  typeof a === 'string' && typeof b === 'string' && caseKey(a) === caseKey(b);

export const cellVariantIds = (row: ProductRow) =>
  row.variants
    ? cellVariants(row).flatMap(({ id }) => (typeof id === 'string' && isOwnId(id) ? id : []))
    : [];

/** Every shop of one make counts from 1, so such an id alone does not show whose it is. */
const COUNTED = /^(variant:)?\d{1,9}$/;

const wordsIn = (text: string): string[] => plainKey(text).match(/[\p{L}\p{N}]{3,}/gu) ?? [];
const hasWordOf = (a: string, b: string) => wordsIn(b).some((word) => plainKey(a).includes(word));

function isAlike(row: ProductRow, hit: Hit): boolean {
  const sku = itemSku(row);
  if (!row.name || isSameText(sku, hit.sku) || isSameText(row.name, hit.name)) return true;
  // A variation is named after its product.
  if (row.role === 'variant' && caseKey(row.name).startsWith(caseKey(hit.name))) return true;
  return !(sku && hit.sku) && (hasWordOf(row.name, hit.name) || hasWordOf(hit.name, row.name));
}

type Lookup =
  'id' | 'slug' | 'sku' | 'barcode' | 'variantId' | 'variantSku' | 'variantBarcode' | 'shopId' | 'name';

/** What the keys in a batch of rows lead to. */
export class StoreIndex {
  private readonly isSameShop: boolean;

  private constructor(
    private readonly hits: Record<Lookup, Hits>,
    rows: ProductRow[],
  ) {
    const likenesses = rows.flatMap((row) => {
      const known = this.of('shopId', row.shopId ?? row.shopVariantId);
      return known.length > 0 ? known.some((hit) => isAlike(row, hit)) : [];
    });
    this.isSameShop = likenesses.length === 1 || likenesses.filter(Boolean).length * 2 >= likenesses.length;
  }

  static async of(db: Store, rows: ProductRow[], shop: string | undefined): Promise<StoreIndex> {
    const keys = (of: (row: ProductRow) => (string | undefined)[]) =>
      [...new Set(rows.flatMap(of))].filter(Boolean) as string[];
    const skus = keys((row) => [row.sku, row.variantSku, row.parent?.sku].map(skuKey));
    const barcodes = keys((row) => [keyFrom(row.barcode), keyFrom(row.variantBarcode)]);
    const [ids, slugs] = [keys(({ id }) => [id]), keys(({ handle }) => [slugKey(handle)])];
    const variantIds = keys((row) => [row.variantId, ...cellVariantIds(row)]);
    const shopIds = shop
      ? keys((row) => [row.shopId, row.shopVariantId, row.parent?.shopId].map((id) => keyFrom(id)))
      : [];
    const names = shop
      ? keys((row) => [row.shopId && !row.sku ? keyFrom(row.name, plainKey) : undefined])
      : [];
    const hits = {
      id: await productHits(db, 'id', ids),
      slug: await productHits(db, 'slug', slugs),
      sku: await productHits(db, 'sku_key', skus),
      barcode: await productHits(db, 'barcode', barcodes),
      variantId: await variantHits(db, 'id', variantIds),
      variantSku: await variantHits(db, 'sku_key', skus),
      variantBarcode: await variantHits(db, 'barcode', barcodes),
      shopId: await shopIdHits(db, shop ?? '', shopIds),
      name: await namesakeHits(db, shop ?? '', names),
    };
    return new StoreIndex(hits, rows);
  }

  of(lookup: Lookup, key: string | undefined): Hit[] {
    return (key ? this.hits[lookup].get(key) : undefined) ?? [];
  }

  /** What the row's shop calls `id`, unless that seems to be another shop's record. The likeliest comes first. */
  linked(row: ProductRow, id: string | undefined): Hit[] {
    const hits = this.of('shopId', id);
    if (hits.length === 0 || !COUNTED.test(id ?? '')) return hits;
    const exact = hits.filter((hit) => isSameText(itemSku(row), hit.sku) || isSameText(row.name, hit.name));
    if (exact.length > 0) return exact;
    // Among several shops' records, nothing but a likeness can choose.
    const likely = hits.filter(
      (hit) => isAlike(row, hit) || (hits.length === 1 && !(itemSku(row) && hit.sku)),
    );
    return this.isSameShop && likely.length === 1 ? likely : [];
  }

  withSku(sku: unknown): Hit[] {
    const key = skuKey(sku);
    return [...this.of('sku', key), ...this.of('variantSku', key)];
  }

  /** A barcode names nothing that has another SKU than the row's. */
  withBarcode(row: ProductRow): Hit[] {
    const key = keyFrom(itemBarcode(row));
    const hits = [...this.of('barcode', key), ...this.of('variantBarcode', key)];
    return hits.filter(({ sku }) => !sku || !itemSku(row));
  }

  /** What the row's best key leads to. */
  itemsNamedBy(row: ProductRow): Hit[] {
    const found = [this.of('variantId', row.variantId), this.withSku(itemSku(row))];
    found.push(this.linked(row, row.shopVariantId ?? row.shopId), this.withBarcode(row));
    return found.find((hits) => hits.length > 0) ?? [];
  }
}
