import { freeSlugs } from '../../db/free-slugs.js';
import type { StockMovementRow } from '../../db/tables/products.js';
import type { UniqueField } from '../../db/unique.js';
import { slugFrom } from '../../validation/slug.js';
import { caseKey } from '../../validation/text-keys.js';
import type { ChangeSet } from '../records/change-set.js';
import type { Edit, RecordKind } from '../records/record-kind.js';
import { removeRecords, type SaveOptions, saveRecords } from '../records/write-records.js';
import { appendMovements, type Movement, movementsBetween, type StockCauseName } from './ledger.js';
import { productChanges } from './product.changes.js';
import { storeProductParts } from './product.parts.js';
import { toRow } from './product.rows.js';
import type { Product } from './product.type.js';
import { itemOf, withItemCount } from './stock-item.js';

const SKU: UniqueField<'sku'> = { field: 'sku', column: 'sku_key', keyOf: caseKey };
const SLUG: UniqueField<'slug'> = { field: 'slug', column: 'slug', keyOf: (slug) => slug };
export const UNIQUE_PRODUCT_FIELDS = [SKU, SLUG];

// Not exported, so that no product can be written without its movements.
const PRODUCT: RecordKind<Product> = {
  name: 'PRODUCT',
  table: 'products',
  uniqueFields: UNIQUE_PRODUCT_FIELDS,
  toRow,
  fieldChanges: productChanges,
  storeParts: storeProductParts,
  reviewColumn: 'product_id',
};

/** By id, for the products that have none. */
async function newSlugs({ tx, retries }: ChangeSet, products: Product[]): Promise<Map<string, string>> {
  const wanting = products.flatMap(({ id, name, slug }) => (slug ? [] : { id, wanted: slugFrom(name) }));
  // Writers of one name who all count up would go on colliding.
  return freeSlugs(tx, wanting, { reserved: products.map(({ slug }) => slug), unnumbered: retries > 1 });
}

/** Every difference in stock becomes a movement with this cause. */
export async function saveProducts(
  changes: ChangeSet,
  edits: Edit<Product>[],
  cause: StockCauseName,
  options?: SaveOptions,
): Promise<Product[]> {
  const slugs = await newSlugs(
    changes,
    edits.map(({ after }) => after),
  );
  const products = await saveRecords(
    changes,
    { ...PRODUCT, uniqueFields: [SKU, { ...SLUG, chosen: new Set(slugs.values()) }] },
    edits.map(({ before, after }) => ({
      before,
      after: { ...after, slug: slugs.get(after.id) ?? after.slug },
    })),
    options,
  );
  await appendMovements(
    changes,
    edits.flatMap(({ before, after }) => movementsBetween(before, after, cause)),
  );
  return products;
}

export async function removeProducts(
  changes: ChangeSet,
  products: Product[],
  cause: StockCauseName,
): Promise<void> {
  await removeRecords(changes, PRODUCT, products);
  await appendMovements(
    changes,
    products.flatMap((product) => movementsBetween(product, undefined, cause)),
  );
}

/** `sku` is needed only where the item is gone. */
export type StockStep = Omit<Movement, 'stockCount' | 'sku'> & { sku?: string | null };

/** One movement for each step, in order. A step may name an item that is gone only if it changes nothing. */
export async function moveStock(
  changes: ChangeSet,
  locked: Map<string, Product>,
  steps: StockStep[],
): Promise<StockMovementRow[]> {
  const moved = new Map<string, Product>();
  const movements = steps.map((step): Movement => {
    const product = moved.get(step.productId) ?? locked.get(step.productId);
    const item = itemOf(product, step.variantId);
    const stockCount = (item?.stockCount ?? 0) + step.change;
    if (step.change !== 0) {
      if (!product || !item) throw new Error('Stock was moved for an item that does not exist.');
      moved.set(product.id, withItemCount(product, step.variantId, stockCount));
    }
    return { ...step, sku: item ? item.sku : (step.sku ?? null), stockCount };
  });
  await saveRecords(
    changes,
    PRODUCT,
    [...moved.values()].map((after) => ({ before: locked.get(after.id), after })),
  );
  return appendMovements(changes, movements);
}
