import type { Draft, DraftReader, Importer } from '../../records/importer.js';
import type { Sheet } from '../../../sheets/sheet.js';
import type { Scratch } from '../../../db/scratch.js';
import { caseKey } from '../../../validation/text-keys.js';
import { Rejected } from '../../../validation/rejected.js';
import { isObject } from '../../../validation/object-rules.js';
import { slugOfHandle } from '../../../validation/slug.js';
import { draftOf } from './product.draft.js';
import { PRODUCT_VOCABULARY } from './product.headers.js';
import { CreateProductInput, UpdateProductInput } from '../product.input.js';
import { lockProductsWhere } from '../product.queries.js';
import { applyToProduct, blankProduct, ignoredStockProblems, variantProblems } from '../product.record.js';
import type { Product } from '../product.type.js';
import { saveProducts } from '../product.writes.js';
import type { Variant } from '../variant.type.js';
import { RowGroups } from './row-groups.js';

function reader(sheet: Sheet, scratch: Scratch): DraftReader {
  const groups = new RowGroups(sheet, scratch);
  return {
    survey: (row) => groups.survey(row),
    settle() {
      if (sheet.has('category')) sheet.ignore('categories');
      if (sheet.has('isAvailable')) sheet.ignore('discontinued');
      if (!sheet.has('images')) sheet.ignore('imageAlt', 'variantImage');
      // These only name variants.
      if (!groups.hasFollowers) sheet.ignore('color', 'size');
      return sheet.lacking({ name: ['name'], price: ['price', 'variantPrice'] });
    },
    async *drafts() {
      for await (const batch of groups.batches()) yield batch.map((group) => draftOf(sheet, group));
    },
  };
}

const mapObjects = (list: unknown, change: (item: Record<string, unknown>) => object) =>
  Array.isArray(list)
    ? list.map((item: unknown) => (isObject(item) && !(item instanceof Rejected) ? change(item) : item))
    : list;

/** Files do not carry our variant ids, and carts and orders depend on them, so they are found by SKU or name. */
function withVariantIds(variants: unknown, stored: Variant[]): unknown {
  const free = new Set(stored);
  const same = (ours: string | null, theirs: unknown) =>
    ours !== null && typeof theirs === 'string' && caseKey(ours) === caseKey(theirs);
  const claiming =
    (matches: (candidate: Variant, given: Record<string, unknown>) => boolean) =>
    (given: Record<string, unknown>) => {
      const kept = given.id ? undefined : [...free].find((candidate) => matches(candidate, given));
      if (kept) free.delete(kept);
      return kept ? { ...given, id: kept.id } : given;
    };
  const passes = [
    claiming(({ sku, name }, given) => same(sku, given.sku) && same(name, given.name)),
    claiming(({ sku }, given) => same(sku, given.sku)),
    claiming(({ name }, given) => same(name, given.name)),
  ];
  return passes.reduce(mapObjects, variants);
}

function complete(input: Draft['input'], stored: Product, sheet: Sheet): Draft['input'] {
  const { tags, images, variants } = input;
  return {
    ...input,
    tags:
      Array.isArray(tags) && !sheet.has('tags')
        ? [...new Set([...stored.tags, ...(tags as unknown[])])]
        : tags,
    images: mapObjects(images, (image) =>
      image.alt === undefined
        ? { ...image, alt: stored.images.find(({ url }) => url === image.url)?.alt }
        : image,
    ),
    variants: withVariantIds(variants, stored.variants),
  };
}

export const PRODUCT_IMPORTER: Importer<Product> = {
  table: 'products',
  vocabulary: PRODUCT_VOCABULARY,
  keys: [
    { field: 'sku', column: 'sku_key', keyOf: caseKey, identifies: true },
    { field: 'handle', storedAs: 'slug', column: 'slug', keyOf: slugOfHandle, identifies: true },
  ],
  createInput: CreateProductInput,
  updateInput: UpdateProductInput,
  reader,
  lock: lockProductsWhere,
  blank: blankProduct,
  complete,
  apply(stored, given: UpdateProductInput, { keys }) {
    // Another store's variant ids mean nothing here.
    const known = (id: unknown) => stored.variants.find((variant) => variant.id === id)?.id;
    const input = {
      ...given,
      variants: given.variants && given.variants.map((each) => ({ ...each, id: known(each.id) })),
    };
    const product = applyToProduct(
      stored,
      keys.handle ? { ...input, slug: slugOfHandle(keys.handle) } : input,
    );
    const problems = [
      ...variantProblems(product, input, []),
      ...(input.variants === undefined ? ignoredStockProblems(product, input, []) : []),
    ];
    return problems.length > 0 ? problems : product;
  },
  save: (changes, edits) => saveProducts(changes, edits, 'IMPORT'),
};
