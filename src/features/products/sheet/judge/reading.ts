import type { Issue, Problem } from '../../../../validation/problem.js';
import { onRow } from '../../../records/row-problems.js';
import type { Product } from '../../product.type.js';
import { isSameText } from '../match/store-index.js';
import {
  asWholeProduct,
  hasVariantCells,
  isVariantRow,
  namesVariant,
  type PlacedRow,
  type ProductDraft,
  rowsOf,
} from '../product.draft.js';
import { fitsOptions } from './variant-options.js';

function isStoredVariant(head: PlacedRow, { variants }: Product, isAlone: boolean): boolean {
  if (
    head.sku
      ? variants.some(({ sku }) => isSameText(sku, head.sku))
      : variants.some(({ barcode }) => barcode && barcode === head.barcode)
  )
    return true;
  if (head.role) return false;
  if (head.traits.length > 0)
    return !isAlone || variants.some((variant) => fitsOptions(variant, head.traits));
  return !isAlone && !head.sku && variants.some(({ name }) => isSameText(name, head.name));
}

/** Whether a product's first row is also one of its variants. */
function headIsVariant(head: PlacedRow, followers: PlacedRow[], stored: Product | undefined) {
  if (head.role === 'product' && followers.length > 0) return false;
  if (!head.role && hasVariantCells(head)) return true;
  if (!head.role && head.options.length > 0) return true;
  if (head.variants !== undefined && followers.length === 0) return false;
  if (stored?.variants.length) return !head.id && isStoredVariant(head, stored, followers.length === 0);
  if (followers.length === 0) return false;
  if (head.traits.length > 0) return true;
  // Among rows told apart only by SKU, stock on the first that is not their total would otherwise be lost.
  const stockOf = (row: PlacedRow) => row.stockCount ?? row.stockChange ?? 0;
  const total = followers.reduce((sum, row) => sum + stockOf(row), 0);
  return (
    stockOf(head) !== 0 &&
    stockOf(head) !== total &&
    !followers.some((row) => namesVariant(row) || row.traits.length > 0)
  );
}

/** A draft beside its stored product: which of its rows are variants, and what is found on the way. */
export class Reading {
  readonly head: PlacedRow | undefined;
  readonly headIsVariant: boolean;
  /** In the order of the file. */
  readonly variantRows: PlacedRow[];
  readonly problems: Problem[];
  readonly warnings: Problem[];

  constructor(
    readonly draft: ProductDraft,
    readonly stored: Product | undefined,
  ) {
    const followers = draft.rows.filter(isVariantRow);
    let { head } = draft;
    const isPlain = stored?.variants.length === 0 && followers.length === 0;
    if (head && isPlain && !namesVariant(head) && hasVariantCells(head)) head = asWholeProduct(head);
    this.head = head;
    this.headIsVariant = head !== undefined && headIsVariant(head, followers, stored);
    this.variantRows = [...(head && this.headIsVariant ? [head] : []), ...followers].sort(
      (a, b) => a.number - b.number,
    );
    this.problems = [...rowsOf(draft).flatMap(({ problems }) => problems), ...draft.problems];
    this.warnings = [...draft.warnings];
  }

  /** For what concerns the product as a whole. */
  get row(): number {
    return this.head?.number ?? this.draft.row;
  }

  refuse(row: number, field: string, issue: Issue, input?: unknown): void {
    this.problems.push(onRow(row, field, issue, input));
  }

  warn(row: number, field: string, issue: Issue, input?: unknown): void {
    this.warnings.push(onRow(row, field, issue, input));
  }
}
