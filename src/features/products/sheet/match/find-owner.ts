import { plainKey } from '../../../../validation/text-keys.js';
import { keyFrom } from '../../../records/row-problems.js';
import { isVariantRow, itemSku, namesVariant } from '../product.draft.js';
import type { ProductRow } from '../rows/product-row.js';
import type { Hit } from './match.queries.js';
import type { RowGroup } from './row-groups.js';
import { isSameText, skuKey, slugKey, type StoreIndex } from './store-index.js';

const ofProduct = (hits: Hit[]) => hits.filter(({ variantId }) => !variantId);

export const productIdsIn = (hits: Hit[]) => [...new Set(hits.map(({ productId }) => productId))];

/** Where a handle names the product, the first row's SKU is only its first variant's. */
export const lendsSku = (head: ProductRow, followers: ProductRow[]) =>
  Boolean(head.handle) &&
  !head.role &&
  head.variantSku === undefined &&
  head.variants === undefined &&
  (namesVariant(head) || followers.some(isVariantRow));

/** The stored product that a group's own keys name. */
export function findOwner(index: StoreIndex, { head, followers }: RowGroup): Hit | undefined {
  const [byId] = index.of('id', head.id);
  if (byId) return byId;
  const linked = ofProduct(index.linked(head, head.shopId));
  // Where a shop's key for a product is made of its name, its variants' ids are the better guide.
  const throughVariants = followers.flatMap((row) => index.linked(row, row.shopVariantId));
  const candidates = [
    [...linked, ...throughVariants].find(({ name }) => isSameText(name, head.name)),
    lendsSku(head, followers) ? undefined : index.of('sku', skuKey(head.sku))[0],
    // Slugs are made from names, so another store's may be one of ours by chance.
    head.id ? undefined : index.of('slug', slugKey(head.handle))[0],
    head.sku ? undefined : throughVariants[0],
    linked[0],
  ];
  return candidates.find(Boolean);
}

/** The stored product of variants whose own product has no row in the file. */
export function findParent(index: StoreIndex, rows: ProductRow[]): Hit | undefined {
  const [row] = rows as [ProductRow];
  const named = index.of('sku', skuKey(row.parent?.sku))[0] ?? index.of('slug', slugKey(row.handle))[0];
  if (named) return named;
  const parents = ofProduct(index.of('shopId', row.parent?.shopId ?? row.shopId));
  const own = productIdsIn(rows.flatMap((each) => index.itemsNamedBy(each)));
  if (own.length > 0) return parents.find(({ productId }) => own.includes(productId));
  return ofProduct(index.linked({ ...row, sku: undefined }, row.parent?.shopId ?? row.shopId))[0];
}

/**
 * Products that the group may be under another handle or id, the likeliest first: those with its variants' SKUs, and
 * for a shop's file without SKUs, those with its name. Variants share SKUs, so one in common shows little.
 */
export function likelyOwners(index: StoreIndex, { head, followers }: RowGroup): Hit[] {
  if (head.id) return [];
  const rows = [head, ...followers].filter((row) => itemSku(row) && row.role !== 'product');
  const found = rows.map((row) => index.itemsNamedBy(row));
  const hasAll = ({ productId, variantCount }: Hit) =>
    Math.max(variantCount, 1) === rows.length &&
    found.every((hits) => productIdsIn(hits).includes(productId));
  const hits = [...new Map(found.flat().map((hit) => [hit.productId, hit])).values()];
  const isRenamed = (hit: Hit) => hasAll(hit) && (rows.length > 1 || !hit.variantId);
  const namesakes = head.shopId && !head.sku ? index.of('name', keyFrom(head.name, plainKey)) : [];
  const hasName = ({ name }: Hit) => isSameText(name, head.name);
  return [...hits.filter(hasName), ...hits.filter(isRenamed), ...namesakes.filter(hasName)];
}
