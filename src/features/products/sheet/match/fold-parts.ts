import { isSameValue } from '../../../records/field-changes.js';
import { onRow, repeatOf } from '../../../records/row-problems.js';
import { hasVariantCells, namesVariant, type PlacedRow, rowsOf } from '../product.draft.js';
import type { Part } from './place-group.js';
import { MAX_FOLLOWERS } from './row-groups.js';
import { isSameText } from './store-index.js';

const withoutChange = (row: PlacedRow) => ({ ...row, number: 0, stockChange: 0, problems: [] });

/** A delivery note may have several lines for one item. */
function addUp(whole: Part, part: Part): boolean {
  const [row, another] = rowsOf(part);
  if (row?.stockChange === undefined || row.stockCount !== undefined || another) return false;
  const same = rowsOf(whole).find((each) => isSameValue(withoutChange(each), withoutChange(row)));
  if (!same || row.problems.length > 0) return false;
  same.stockChange = (same.stockChange ?? 0) + row.stockChange;
  return true;
}

/** A second row for the product is in order if it only starts more of its variants. */
function continues(first: PlacedRow, { head, rows }: Part): boolean {
  if (!head || head.name === null) return true;
  if (first.name && head.name && first.name !== head.name) return false;
  return head.role === 'product' ? rows.length > 0 : namesVariant(head) || hasVariantCells(head);
}

function repeatProblem(first: PlacedRow, head: PlacedRow) {
  const fields = ['id', 'sku', 'handle', 'barcode'] as const;
  const shared = fields.find((field) => isSameText(first[field], head[field]));
  const field = shared ?? fields.find((each) => head[each]) ?? 'id';
  return onRow(head.number, field, repeatOf(first.number, head.number, shared), head[field] ?? head.shopId);
}

/** Gives false, and a problem, to a part that is a second account of the same product. */
function join(whole: Part, part: Part): boolean {
  if (addUp(whole, part)) return true;
  const [first, head] = [whole.head, part.head];
  if (first && head && (!continues(first, part) || (head.role === 'product' && part.rows.length === 0))) {
    part.problems.push(repeatProblem(first, head));
    return false;
  }
  if (head && !first) whole.head = head;
  if (whole.rows.length >= MAX_FOLLOWERS) return true;
  whole.rows.push(...(head && first ? [head] : []), ...part.rows);
  whole.problems.push(...part.problems);
  whole.warnings.push(...part.warnings);
  whole.links.push(...part.links);
  if (part.freeIds) whole.freeIds = [...(whole.freeIds ?? []), ...part.freeIds];
  return true;
}

/** Makes one draft of the parts in each pile. */
export function* foldParts(pages: Iterable<{ pile: string; item: Part }[]>): Generator<Part[]> {
  let open: { pile: string; whole: Part } | undefined;
  for (const page of pages) {
    const closed: Part[] = [];
    for (const { pile, item } of page) {
      if (open?.pile !== pile) {
        if (open) closed.push(open.whole);
        open = { pile, whole: item };
      } else if (!join(open.whole, item)) closed.push(item);
    }
    yield closed;
  }
  if (open) yield [open.whole];
}
