import type { Store } from '../../db/store.js';
import { deleteRows, type RowEdit, writeRows } from '../../db/write-rows.js';
import { toHundredths } from '../../validation/money.js';
import { caseKey } from '../../validation/text-keys.js';
import { isSameValue } from '../records/field-changes.js';
import type { Edit } from '../records/record-kind.js';
import type { Product } from './product.type.js';
import { toVariantRow } from './variant.rows.js';

/** What facets can filter tags by without reading their products. */
const sharedWithTags = ({ category, price, isAvailable, isPublished }: Product) => ({
  category_key: category && caseKey(category),
  price: toHundredths(price),
  is_available: Number(isAvailable),
  is_published: Number(isPublished),
});

function changesTagRows({ before, after }: Edit<Product>): boolean {
  if (!isSameValue(before?.tags, after.tags)) return true;
  return after.tags.length > 0 && !isSameValue(before && sharedWithTags(before), sharedWithTags(after));
}

async function storeTags(tx: Store, edits: Edit<Product>[]): Promise<void> {
  const changed = edits.filter(changesTagRows);
  const stale = changed.flatMap(({ before }) => before?.id ?? []);
  if (stale.length > 0)
    await tx.run(tx.sql.deleteFrom('product_tags').where(tx.engine.isIn('product_id', stale)));
  const rows = changed.flatMap(({ after }) =>
    [...new Map(after.tags.map((tag) => [caseKey(tag), tag]))].map(([key, tag]) => ({
      tag_key: key,
      product_id: after.id,
      tag,
      ...sharedWithTags(after),
    })),
  );
  await tx.insert('product_tags', rows);
}

async function storeVariants(tx: Store, edits: Edit<Product>[]): Promise<void> {
  const rows: RowEdit[] = [];
  const removed: string[] = [];
  for (const { before, after } of edits) {
    const stored = new Map(before?.variants.map((variant, position) => [variant.id, { variant, position }]));
    after.variants.forEach((variant, position) => {
      const old = stored.get(variant.id);
      stored.delete(variant.id);
      if (old?.variant === variant && old.position === position) return;
      rows.push({
        before: old && toVariantRow(old.variant, old.position),
        after: toVariantRow(variant, position),
      });
    });
    removed.push(...stored.keys());
  }
  await deleteRows(tx, 'variants', removed);
  await writeRows(tx, 'variants', rows);
}

export async function storeProductParts(tx: Store, edits: Edit<Product>[]): Promise<void> {
  await storeTags(tx, edits);
  await storeVariants(tx, edits);
}
