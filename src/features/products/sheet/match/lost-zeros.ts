import type { Store } from '../../../../db/store.js';
import { assumed, type Warnings } from '../../../../sheets/warnings.js';
import type { ProductRow } from '../rows/product-row.js';
import { type Hit, paddedLengths, productHits, variantHits } from './match.queries.js';
import type { RowGroup } from './row-groups.js';
import { isSameText } from './store-index.js';

const RESTORED = assumed(
  'Is a stored code without its leading zeros, which a spreadsheet drops, and was taken for that code',
);
const FIELDS = { sku_key: ['sku', 'variantSku'], barcode: ['barcode', 'variantBarcode'] } as const;
const NUMBER = /^[1-9]\d{0,14}$/;
const MAX_LENGTH = 20;

/** Otherwise 123 may well be another product than 0123. A variant's name may go on after its product's. */
const couldBeAbout = ({ id, name }: ProductRow, hit: Hit) =>
  id
    ? id === hit.productId
    : !name || isSameText(hit.variantId ? name.slice(0, hit.name.length) : name, hit.name);

function numbersIn<Field extends keyof ProductRow>(groups: RowGroup[], fields: readonly Field[]) {
  const cells: { head: ProductRow; row: ProductRow; field: Field; code: string }[] = [];
  for (const { head, followers } of groups) {
    for (const row of [head, ...followers]) {
      for (const field of fields) {
        const code = row[field];
        if (typeof code === 'string' && NUMBER.test(code)) cells.push({ head, row, field, code });
      }
    }
  }
  return cells;
}

/** Gives a function that puts back the leading zeros of a batch's SKUs and barcodes, where the store has them. */
export function zeroRestorer(db: Store, warnings: Warnings): (groups: RowGroup[]) => Promise<void> {
  let lengths: number[] | undefined;
  const paddingsOf = (code: string) =>
    (lengths ?? []).flatMap((size) =>
      size > code.length && size <= MAX_LENGTH ? code.padStart(size, '0') : [],
    );

  async function restore(groups: RowGroup[], column: keyof typeof FIELDS): Promise<void> {
    const cells = numbersIn(groups, FIELDS[column]);
    if (cells.length === 0) return;
    lengths ??= await paddedLengths(db);
    const keys = cells.flatMap(({ code }) =>
      paddingsOf(code).length > 0 ? [code, ...paddingsOf(code)] : [],
    );
    const found = [await productHits(db, column, keys), await variantHits(db, column, keys)];
    const hitsOf = (key: string) => found.flatMap((hits) => hits.get(key) ?? []);
    for (const { head, row, field, code } of cells) {
      const [padded, another] = paddingsOf(code).filter((key) =>
        hitsOf(key).some((hit) => couldBeAbout(head, hit)),
      );
      if (!padded || another || hitsOf(code).some((hit) => !head.id || hit.productId === head.id)) continue;
      row[field] = padded;
      warnings.add(['row', row.number, field], RESTORED, code);
    }
  }

  return async (groups) => {
    if (lengths?.length === 0) return;
    await restore(groups, 'sku_key');
    await restore(groups, 'barcode');
  };
}
