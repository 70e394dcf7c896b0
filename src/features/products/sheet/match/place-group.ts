import type { Sheet } from '../../../../sheets/sheet.js';
import { assumed } from '../../../../sheets/warnings.js';
import { type Issue, notFound } from '../../../../validation/problem.js';
import { onRow } from '../../../records/row-problems.js';
import {
  asWholeProduct,
  isVariantRow,
  itemBarcode,
  itemSku,
  namesVariant,
  type PlacedRow,
  type ProductDraft,
  rowsOf,
} from '../product.draft.js';
import type { ProductRow } from '../rows/product-row.js';
import { findOwner, findParent, likelyOwners, productIdsIn } from './find-owner.js';
import type { Hit } from './match.queries.js';
import { linkOf, type RowGroup } from './row-groups.js';
import { isSameText, type StoreIndex } from './store-index.js';

/** Rows of one product. The file may have more of them elsewhere. */
export interface Part extends ProductDraft {
  productId?: string;
  /** Without `productId`: the first of these that no other rows speak for is the product. */
  candidates?: string[];
}

export const AMBIGUOUS: Issue = {
  type: 'ambiguous',
  msg: 'Belongs to several items. Add their options, or use ids',
};
const JOINED = assumed(
  'Is empty, so the row became a variant of the product above it. If it is a product, give it a name',
);
const BY_SHOP_ID = assumed(
  'Is all that ties the row to a stored product with another name. If the file is from another shop, map it to ignore',
);
const STAYS_PRODUCT = assumed(
  'Belongs to a stored product, so the row changed that instead of becoming a variant',
);

export const VARIANT_COLUMNS = [
  'variantName',
  'variantSku',
  'option1',
  'option2',
  'option3',
  'color',
  'size',
  'parent',
];

/** The cell by which a row names its item. */
export const keyCell = (row: ProductRow): [field: string, text: unknown] =>
  itemSku(row) || !itemBarcode(row) ? ['sku', itemSku(row) ?? undefined] : ['barcode', itemBarcode(row)];

function partOf(head: PlacedRow | undefined, rows: PlacedRow[], productId?: string): Part {
  const row = Math.min(...rowsOf({ head, rows }).map(({ number }) => number));
  return { row, head, rows, problems: [], warnings: [], links: [], productId };
}

function refused(row: ProductRow, issue: Issue, [field, text] = keyCell(row)): Part {
  return { ...partOf(undefined, [row]), problems: [onRow(row.number, field, issue, text)] };
}

/** A product's own SKU comes before any variant's, as in `productBySku`. Else only its name can settle it. */
function chosenFrom(hits: Hit[], row: ProductRow): Hit[] {
  const narrowed = [hits, hits.filter(({ name }) => isSameText(name, row.name))];
  return narrowed.find((each) => productIdsIn(each).length === 1) ?? [];
}

/** For a row that stands by itself and names something in the store. */
function itemPart(row: ProductRow, hits: Hit[]): Part {
  const chosen = chosenFrom(hits, row);
  const hit = chosen.find(({ variantId }) => variantId) ?? chosen[0];
  if (!hit) return refused(row, AMBIGUOUS);
  if (hit.variantId) return partOf(undefined, [{ ...row, role: 'variant', isItem: true }], hit.productId);
  // A variant's name is not its product's.
  const name = row.role === 'variant' ? null : row.name;
  return partOf({ ...asWholeProduct(row), name, parent: undefined, handle: undefined }, [], hit.productId);
}

/** Variants and pictures whose product has no row in the file. */
function placeOrphans(index: StoreIndex, rows: ProductRow[]): Part[] {
  const [first] = rows as [ProductRow];
  const parent = findParent(index, rows);
  if (parent)
    return [
      first.role ? partOf(undefined, rows, parent.productId) : partOf(first, rows.slice(1), parent.productId),
    ];
  return rows.map((row) => {
    const hits = index.itemsNamedBy(row);
    if (hits.length > 0) return itemPart(row, hits);
    const parentText = row.parent?.sku ?? (row.parent && `id:${row.parent.shopId}`);
    const cell: [string, unknown] = row.handle
      ? ['handle', row.handle]
      : ['parent', parentText ?? row.shopId];
    return refused(row, notFound('product in this file or in the store'), cell);
  });
}

/** Whether the file says which product a row belongs to, rather than leaving its name out. */
const isTied = (row: ProductRow) => Boolean(row.role ?? row.id ?? linkOf(row));

/** Where only its place ties a variant to a product, filtering or sorting the file puts it under another. */
function hasStrayed(index: StoreIndex, row: ProductRow, { productId }: Part): boolean {
  if (linkOf(row) || !(productId ?? itemSku(row))) return false;
  return index
    .linked(row, row.shopVariantId)
    .some(({ sku }) => !itemSku(row) || isSameText(sku, itemSku(row)));
}

/** The part of a group's first row, before the others are placed. */
function headPart(index: StoreIndex, group: RowGroup): Part {
  const { head, followers } = group;
  const owner = findOwner(index, group);
  if (owner) {
    const isRenamed = head.name && !isSameText(head.name, owner.name) && !isSameText(head.sku, owner.sku);
    const warnings =
      isRenamed && owner.key === head.shopId ? [onRow(head.number, 'id', BY_SHOP_ID, owner.key)] : [];
    return { ...partOf(head, [], owner.productId), warnings };
  }
  const hits = index.itemsNamedBy(head);
  const isWhole = head.name && (head.id ?? head.handle ?? followers.some(isTied));
  if (isWhole || hits.length === 0) {
    const candidates = productIdsIn(likelyOwners(index, group));
    const byBarcode = hits.length === 1 && !hits[0]?.variantId && !head.id && followers.length === 0;
    return { ...partOf(head, []), candidates: byBarcode ? productIdsIn(hits) : candidates };
  }
  const describesProduct = namesVariant(head) || followers.length > 0;
  const [namesake, ...others] = productIdsIn(hits.filter(({ name }) => isSameText(name, head.name)));
  if (describesProduct && namesake && others.length === 0) return partOf(head, [], namesake);
  // Another product, which shares a SKU with a stored one.
  if (
    head.name &&
    namesVariant(head) &&
    followers.some((row) => index.itemsNamedBy(row).length === 0) &&
    !namesake
  )
    return partOf(head, []);
  return itemPart(head, hits);
}

/** Gives each of a group's rows to the product that it names, or else to the one that it stands under. */
export function placeGroup(index: StoreIndex, sheet: Sheet, group: RowGroup): Part[] {
  const { head, followers } = group;
  if (head.isBroken && followers.length === 0) return [partOf(head, [])];
  const hasNoProductRow = head.role ? head.role !== 'product' : head.handle && !head.name && !head.id;
  if (hasNoProductRow && (head.role || head.name === null || !findOwner(index, group)))
    return placeOrphans(index, [head, ...followers]);

  const main = headPart(index, group);
  const own = [main.productId, ...(main.candidates ?? [])];
  const parts = [main];
  for (const row of followers) {
    const hits = row.isBroken || row.role === 'image' ? [] : index.itemsNamedBy(row);
    const isForeign = hits.length > 0 && !hits.some(({ productId }) => own.includes(productId));
    if (isForeign && (!isTied(row) || hasStrayed(index, row, main))) parts.push(itemPart(row, hits));
    else if (isForeign && row.role && hits.length === 1 && hits[0]?.variantCount === 0) {
      // The shop's variants were imported as products before.
      parts.push({
        ...itemPart(row, hits),
        warnings: [onRow(row.number, 'sku', STAYS_PRODUCT, itemSku(row))],
      });
    } else if (head.name === null && !isTied(row) && hits.length === 0 && !namesVariant(row))
      parts.push(partOf(row, []));
    else {
      main.rows.push(row);
      main.row = Math.min(main.row, row.number);
      if (
        hits.length === 0 &&
        !isTied(row) &&
        isVariantRow(row) &&
        !VARIANT_COLUMNS.some((field) => sheet.has(field))
      )
        main.warnings.push(onRow(row.number, 'name', JOINED));
    }
  }
  // All the variants of a would-be new product have turned out to be stored elsewhere.
  const isHollow = parts.length > 1 && main.rows.length === 0 && head.role === 'product' && !main.productId;
  return isHollow ? parts.slice(1) : parts;
}
