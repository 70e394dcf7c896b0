import type { SeenKeys } from '../../../../db/scratch.js';
import type { Store } from '../../../../db/store.js';
import { assumed } from '../../../../sheets/warnings.js';
import { inBatches } from '../../../records/in-batches.js';
import type { ImportContext } from '../../../records/importer.js';
import { onRow } from '../../../records/row-problems.js';
import { itemSku, rowsOf, type ShopLink } from '../product.draft.js';
import type { ProductRow } from '../rows/product-row.js';
import type { ProductRows } from '../rows/survey-products.js';
import { foldParts } from './fold-parts.js';
import { zeroRestorer } from './lost-zeros.js';
import { type Part, placeGroup, VARIANT_COLUMNS } from './place-group.js';
import { linkOf, rowGroups } from './row-groups.js';
import { cellVariantIds, skuKey, slugKey, StoreIndex } from './store-index.js';
import { tellVariantIds } from './variant-ids.js';

const SHARED_SKU = assumed('Is the SKU of another item too, so it cannot name either of them by itself');
const ADOPTED = assumed(
  'Has a handle or id that is new here, and was taken for the stored product with its SKUs or name',
);

function knownLinks(index: StoreIndex, part: Part, productId: string): ShopLink[] {
  return rowsOf(part)
    .flatMap((row) => [...index.of('shopId', row.shopId), ...index.of('shopId', row.shopVariantId)])
    .flatMap((hit): ShopLink[] => (hit.productId === productId ? [[hit.key, hit.variantId]] : []));
}

/** Our variants' ids are kept in another store, unless a copied row repeats them. */
function keepFreeIds(index: StoreIndex, part: Part, seen: SeenKeys): void {
  const ids = rowsOf(part).flatMap((row) => [
    ...(row.variantId ? [row.variantId] : []),
    ...cellVariantIds(row),
  ]);
  const free = ids.filter((id) => index.of('variantId', id).length === 0);
  if (free.length === 0) return;
  const firstRows = seen.add(free.map((id) => [id, part.row]));
  part.freeIds = free.filter((id) => (firstRows.get(id) ?? part.row) === part.row);
}

function warnOfSharedSkus(index: StoreIndex, parts: Part[], seen: SeenKeys): void {
  const items = parts.flatMap((part) =>
    rowsOf(part).flatMap((row) => {
      const key =
        row.isItem || (row.role === 'product' && part.rows.length > 0) ? undefined : skuKey(itemSku(row));
      return key ? { part, row, key } : [];
    }),
  );
  const firstRows = seen.add(items.map(({ key, row }) => [key, row.number]));
  for (const { part, row, key } of items) {
    const own = [part.productId, ...(part.candidates ?? [])];
    const isStoredElsewhere = index.withSku(itemSku(row)).some(({ productId }) => !own.includes(productId));
    if (isStoredElsewhere || (firstRows.get(key) ?? row.number) !== row.number)
      part.warnings.push(onRow(row.number, 'sku', SHARED_SKU, itemSku(row)));
  }
}

const hasVariantRows = (index: StoreIndex, { head, rows }: Part) =>
  rows.length > 0 || index.of('slug', slugKey(head?.handle)).some(({ variantCount }) => variantCount > 0);

/** The name under which a part waits for the others of its product. */
const pileOf = ({ productId, head, row }: Part) =>
  productId ?? (head && (head.id ?? linkOf(head))) ?? `row ${row}`;

/** Finds each row's product, and then gives each product's rows together, however far apart they stand. */
export async function* gatherParts(db: Store, rows: ProductRows, { sheet, scratch }: ImportContext) {
  const [piles, undecided] = [scratch.piles<Part>(), scratch.piles<Part>()];
  const [spokenFor, variantIds, skus] = [scratch.keys(), scratch.keys(), scratch.keys()];
  let hasVariants = VARIANT_COLUMNS.some((field) => sheet.has(field));
  let hasFollowers = false;
  const restoreZeros = zeroRestorer(db, sheet.warnings);
  for await (const groups of inBatches(rowGroups(sheet, rows, scratch.piles<ProductRow>()))) {
    if (sheet.has('id')) await tellVariantIds(db, groups);
    await restoreZeros(groups);
    const batch = groups.flatMap(({ head, followers }) => [head, ...followers]);
    const index = await StoreIndex.of(db, batch, sheet.header.layout?.name);
    const parts = groups.flatMap((group) => placeGroup(index, sheet, group));
    hasFollowers ||= batch.length > groups.length || parts.some((part) => hasVariantRows(index, part));
    if ((hasVariants ||= batch.length > groups.length)) warnOfSharedSkus(index, parts, skus);
    spokenFor.add(
      parts.flatMap(({ productId, head, row }): [string, number][] =>
        productId && head ? [[productId, row]] : [],
      ),
    );
    for (const part of parts) {
      if (part.productId) part.links = knownLinks(index, part, part.productId);
      keepFreeIds(index, part, variantIds);
      (part.candidates?.length ? undecided : piles).add(pileOf(part), part.row, part);
    }
  }
  // These only name variants.
  if (!hasFollowers) sheet.ignore('color', 'size');

  let last: { pile: string; productId?: string } | undefined;
  for (const page of undecided.rest()) {
    for (const { pile, item: part } of page) {
      if (last?.pile !== pile) last = { pile, productId: part.candidates?.find((id) => !spokenFor.has(id)) };
      part.productId = last.productId;
      if (part.productId) spokenFor.add([[part.productId, part.row]]);
      if (part.productId && part.head && linkOf(part.head))
        part.warnings.push(onRow(part.row, 'name', ADOPTED, part.head.name));
      piles.add(part.productId ?? pile, part.row, part);
    }
  }
  yield* inBatches(foldParts(piles.rest()));
}
