import type { Piles } from '../../../../db/scratch.js';
import type { Sheet } from '../../../../sheets/sheet.js';
import { assumed } from '../../../../sheets/warnings.js';
import { slugOfHandle } from '../../../../validation/slug.js';
import { caseKey } from '../../../../validation/text-keys.js';
import { hasVariantCells, itemBarcode, itemSku, namesVariant } from '../product.draft.js';
import type { ProductRow } from '../rows/product-row.js';
import type { ProductRows } from '../rows/survey-products.js';

/** Rows that the file's own shape puts together. The store may yet give some of them to other products. */
export interface RowGroup {
  head: ProductRow;
  followers: ProductRow[];
}

/** More than any product may have variants and images, so that memory stays bounded and the rules still refuse. */
export const MAX_FOLLOWERS = 1000;

const APART = assumed(
  "Repeats the name above it, but is a product of its own. To make such rows variants, map their size or colour to an option (--map 'Size=option1')",
);

type Place = 'head' | 'follower' | { under: string };

/** What other rows may call the product that this row starts. */
export function namesOf({ handle, shopId, sku }: ProductRow): string[] {
  const names = [
    handle && `handle ${slugOfHandle(handle)}`,
    shopId && `shop ${shopId}`,
    sku && `sku ${caseKey(sku)}`,
  ];
  return names.filter(Boolean) as string[];
}

/** The product that a row says it belongs to. */
export const linkOf = ({ parent, handle, shopId }: ProductRow): string | undefined =>
  parent || handle || shopId ? namesOf((parent ?? { handle, shopId }) as ProductRow)[0] : undefined;

const couldFollow = (row: ProductRow) =>
  namesVariant(row) ||
  row.traits.length > 0 ||
  Boolean(itemSku(row) ?? itemBarcode(row) ?? row.images?.length);

/** Gives a function that says, row by row, which product each belongs to. */
function placer(sheet: Sheet, hasStrays: boolean): (row: ProductRow) => Place {
  let head: ProductRow | undefined;
  // A shop repeats its handle on all a product's rows. A copied row of our own export repeats its slug by mistake.
  const repeatsLinks = sheet.has('handle') || sheet.header.layout !== undefined;

  function placeOf(row: ProductRow): Place {
    if (row.role === 'product') return 'head';
    const isPart = row.role !== undefined || row.name === null;
    if (row.id && !row.parent)
      return row.id === head?.id && (isPart || namesVariant(row)) ? 'follower' : 'head';
    const link = linkOf(row);
    if (link) {
      if (head && namesOf(head).includes(link) && (isPart || repeatsLinks || namesVariant(row)))
        return 'follower';
      return isPart && hasStrays ? { under: link } : 'head';
    }
    if (!head || row.isBroken) return 'head';
    if (isPart) return row.role || couldFollow(row) ? 'follower' : 'head';
    const repeatsName = row.name !== undefined && row.name === head.name && !sheet.has('parent');
    if (repeatsName && namesVariant(row)) return 'follower';
    if (repeatsName && row.traits.length > 0)
      sheet.warnings.add(['row', row.number, 'name'], APART, row.name);
    return 'head';
  }

  return (row) => {
    const place = placeOf(row);
    if (place === 'head') head = row;
    return place;
  };
}

function follow(group: RowGroup, row: ProductRow): void {
  if (group.followers.length < MAX_FOLLOWERS) group.followers.push(row);
}

/** The rows whose product has no row of its own in the file. */
function* orphans(held: Piles<ProductRow>): Generator<RowGroup[]> {
  let open: { pile: string; group: RowGroup } | undefined;
  for (const page of held.rest()) {
    const closed: RowGroup[] = [];
    for (const { pile, item } of page) {
      if (open?.pile === pile) follow(open.group, item);
      else {
        if (open) closed.push(open.group);
        open = { pile, group: { head: item, followers: [] } };
      }
    }
    yield closed;
  }
  if (open) yield [open.group];
}

/** Gathers a file's rows by product. A row that names its product may be anywhere in the file. */
export async function* rowGroups(
  sheet: Sheet,
  rows: ProductRows,
  held: Piles<ProductRow>,
): AsyncGenerator<RowGroup[]> {
  let placeOf = placer(sheet, true);
  for await (const batch of rows.hasStrays ? rows.batches() : []) {
    for (const row of batch) {
      const place = placeOf(row);
      if (typeof place !== 'string') held.add(place.under, row.number, row);
    }
  }

  placeOf = placer(sheet, rows.hasStrays);
  let open: RowGroup | undefined;
  for await (const batch of rows.batches()) {
    const closed: RowGroup[] = [];
    for (const row of batch) {
      const place = placeOf(row);
      if (place === 'follower') follow(open as RowGroup, row);
      if (place !== 'head') continue;
      if (open) closed.push(open);
      // A parent row lists all its options, but is none of them.
      if (sheet.has('parent') && !row.role && !hasVariantCells(row))
        Object.assign(row, { role: 'product', options: [], traits: [] });
      open = { head: row, followers: rows.hasStrays ? held.take(namesOf(row), MAX_FOLLOWERS) : [] };
    }
    yield closed;
  }
  if (open) yield [open];
  yield* orphans(held);
}
