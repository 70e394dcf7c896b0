import { freeSlugs } from '../../../db/free-slugs.js';
import type { SeenKeys } from '../../../db/scratch.js';
import type { Store } from '../../../db/store.js';
import { slugFrom } from '../../../validation/slug.js';
import type { FieldChange } from '../../records/field-changes.js';
import type { Importer } from '../../records/importer.js';
import type { Edit } from '../../records/record-kind.js';
import { productChanges, type VariantValues } from '../product.changes.js';
import { lockProductsWhere } from '../product.queries.js';
import { blankProduct } from '../product.record.js';
import type { Product } from '../product.type.js';
import { saveProducts, UNIQUE_PRODUCT_FIELDS } from '../product.writes.js';
import { productJudge } from './judge/judge-products.js';
import type { ProductHistory } from './judge/pasts.js';
import { gatherParts } from './match/gather-parts.js';
import { matchProducts } from './match/match-products.js';
import type { ProductDraft } from './product.draft.js';
import { PRODUCT_VOCABULARY } from './product.headers.js';
import { surveyProducts } from './rows/survey-products.js';
import { saveLinks } from './shop-ids.js';

/** A slug that is made from a name must not be one that a later row brings. */
async function chooseSlugs(tx: Store, edits: Edit<Product>[], brought: SeenKeys): Promise<void> {
  const wanting = edits.flatMap(({ after: { id, name, slug } }) =>
    slug ? [] : { id, wanted: slugFrom(name) },
  );
  const reserved = wanting.flatMap(({ wanted }) => brought.between(wanted, `${wanted}-:`));
  if (reserved.length === 0) return;
  const slugs = await freeSlugs(tx, wanting, { reserved });
  for (const { after } of edits) after.slug = slugs.get(after.id) ?? after.slug;
}

/** As history has them, but a new variant has no id yet: that of a dry run would never exist. */
function previewOf(before: Product | undefined, after: Product): FieldChange[] {
  const isNew = ({ id }: VariantValues) => !before?.variants.some((variant) => variant.id === id);
  return productChanges(before ?? blankProduct(after.id), after).map(({ field, from, to }) => ({
    field,
    from: before ? from : null,
    to:
      field === 'variants'
        ? (to as VariantValues[]).map((each) => (isNew(each) ? { ...each, id: null } : each))
        : to,
  }));
}

export const productImporter = (history: ProductHistory): Importer<Product, ProductDraft> => ({
  table: 'products',
  vocabulary: PRODUCT_VOCABULARY,
  uniqueFields: UNIQUE_PRODUCT_FIELDS,
  namingColumns: [
    'id',
    'variantId',
    'sku',
    'variantSku',
    'barcode',
    'variantBarcode',
    'handle',
    'slug',
    'parent',
  ],
  async read(context) {
    const { sheet, scratch } = context;
    const rows = await surveyProducts(sheet);
    const taken = { skus: scratch.keys(), slugs: scratch.keys() };
    return {
      lacking: rows.lacking,
      async *matches(db) {
        for await (const parts of gatherParts(db, rows, context)) yield await matchProducts(db, parts, taken);
      },
      judge: productJudge(context, rows.lacking, history),
      async save(changes, edits, linked) {
        if (linked.length > 0) await saveLinks(changes.tx, sheet.layout as string, linked);
        if (sheet.has('handle') || sheet.has('slug')) await chooseSlugs(changes.tx, edits, taken.slugs);
        await saveProducts(changes, edits, 'IMPORT');
      },
    };
  },
  lock: (tx, ids) => lockProductsWhere(tx, 'id', ids),
  identityOf: ({ sku, slug, barcode }) => `${sku}\n${slug}\n${barcode}`,
  changes: previewOf,
});
