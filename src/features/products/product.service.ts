import type { Condition } from '../../db/engine.js';
import { type Page, selectPage } from '../../db/pages.js';
import { byId } from '../../db/records.js';
import type { Store } from '../../db/store.js';
import { refusal } from '../../errors.js';
import type { Context } from '../../graphql/context.js';
import type { Records } from '../../graphql/more-problems.js';
import type { Update } from '../../graphql/updates.input.js';
import { type Loc, problemAt } from '../../validation/problem.js';
import { caseKey } from '../../validation/text-keys.js';
import { writeChanges, type Writer } from '../records/change-set.js';
import { problemsOverStored } from '../records/checked.js';
import { editsOf, requireTarget, type Target } from '../records/targets.js';
import type { ProductFacets } from './facets.type.js';
import type { ProductFilter, ProductsArgs } from './product.args.js';
import { productConditions, visible } from './product.conditions.js';
import { facetsWhere } from './product.facets.js';
import { type CreateProductInput, UpdateProductInput } from './product.input.js';
import { PRODUCTS } from './product.listing.js';
import {
  lockProductsWhere,
  productBy,
  productIdsByVariantSku,
  productsWhere,
  selectList,
} from './product.queries.js';
import { applyToProduct, blankProduct, ignoredStockProblems, variantProblems } from './product.record.js';
import { toProduct } from './product.rows.js';
import type { Product } from './product.type.js';
import { FULL_VIEW, type ProductView, viewOf } from './product.view.js';
import { removeProducts, saveProducts, UNIQUE_PRODUCT_FIELDS } from './product.writes.js';

export type { StockCauseName } from './ledger.js';
export { PRODUCT_FIELDS, VARIANT_FIELDS, type VariantValues } from './product.changes.js';
export { itemConditions, ofVisibleProduct } from './product.conditions.js';
export { findVariants } from './product.queries.js';
export { blankProduct, blankVariant, overflowProblems, withVariants } from './product.record.js';
export { FULL_VIEW, type ProductView, seesUnpublished, viewOf } from './product.view.js';
export {
  moveStock,
  removeProducts,
  saveProducts,
  type StockStep,
  UNIQUE_PRODUCT_FIELDS,
} from './product.writes.js';
export { type Item, itemOf, itemsOf } from './stock-item.js';
export { toVariant, VARIANT_COLUMNS } from './variant.rows.js';

export const findProduct = (db: Store, id: string, view = FULL_VIEW) => productBy(db, view, 'id', id);

export const findProductBySlug = (db: Store, slug: string, view: ProductView) =>
  productBy(db, view, 'slug', slug);

/** A product's own SKU comes before any variant's. */
export async function findProductBySku(
  db: Store,
  sku: string,
  view: ProductView,
): Promise<Product | undefined> {
  const product = await productBy(db, view, 'sku_key', caseKey(sku));
  if (product) return product;
  const [id, another] = await productIdsByVariantSku(db, view, caseKey(sku));
  if (another)
    throw refusal([
      problemAt(['sku'], { type: 'ambiguous', msg: 'Belongs to variants of several products' }, sku),
    ]);
  return id ? findProduct(db, id, view) : undefined;
}

export async function findProducts(
  db: Store,
  ids: string[],
  view: ProductView,
): Promise<Map<string, Product>> {
  return byId(await productsWhere(db, view, 'id', ids));
}

export const PRODUCT_RECORDS: Records = {
  table: 'products',
  uniqueFields: UNIQUE_PRODUCT_FIELDS,
  find: (db, ids) => findProducts(db, ids, FULL_VIEW),
};

export async function lockProducts(tx: Store, ids: string[]): Promise<Map<string, Product>> {
  return byId(await lockProductsWhere(tx, 'id', ids));
}

function matching(context: Context, filter: ProductFilter | null | undefined): Condition[] {
  return [...visible(viewOf(context)), ...productConditions(context.db, filter, context.settings)];
}

export function listProducts(context: Context, args: ProductsArgs): Promise<Page<Product>> {
  const { db } = context;
  return selectPage(
    db,
    PRODUCTS,
    matching(context, args.filter),
    args,
    toProduct,
    selectList(db, viewOf(context)),
  );
}

export function productFacets(context: Context, filter: ProductFilter | null | undefined): ProductFacets {
  return facetsWhere(context.db, filter ?? {}, matching(context, filter));
}

export function createProducts(
  writer: Writer,
  inputs: CreateProductInput[],
  locOf = (index: number): Loc => ['inputs', index],
) {
  return writeChanges(writer, (changes) => {
    const edits = inputs.map((input) => ({ input, after: applyToProduct(blankProduct(), input) }));
    const problems = edits.flatMap(({ input, after }, index) => variantProblems(after, input, locOf(index)));
    return saveProducts(changes, edits, 'OPENING', { locOf, problems });
  });
}

export async function createProduct(writer: Writer, input: CreateProductInput): Promise<Product> {
  return (await createProducts(writer, [input], () => ['input']))[0] as Product;
}

function applyUpdate(stored: Product, { input }: Update<UpdateProductInput>, loc: Loc) {
  const after = applyToProduct(stored, input);
  const problems = [...variantProblems(after, input, loc), ...ignoredStockProblems(after, input, loc)];
  return { after, problems };
}

export function updateProducts(
  writer: Writer,
  updates: Update<UpdateProductInput>[],
  locOf = (index: number): Loc => ['changes', index],
): Promise<Product[]> {
  return writeChanges(writer, async (changes) => {
    const locked = await lockProducts(
      changes.tx,
      updates.map(({ id }) => id),
    );
    const { edits, ...options } = editsOf('product', locked, updates, locOf, applyUpdate);
    options.problems.unshift(...(await problemsOverStored(UpdateProductInput, locked, updates, locOf)));
    return saveProducts(changes, edits, 'UPDATE', options);
  });
}

export async function updateProduct(writer: Writer, update: Update<UpdateProductInput>): Promise<Product> {
  return (await updateProducts(writer, [update], () => []))[0] as Product;
}

export function deleteProduct(writer: Writer, target: Target): Promise<Product> {
  return writeChanges(writer, async (changes) => {
    const [stored] = await lockProductsWhere(changes.tx, 'id', [target.id]);
    const product = requireTarget('product', stored, target);
    await removeProducts(changes, [product], 'UPDATE');
    return product;
  });
}

/** Unknown ids are passed over, so that a retry is harmless. Gives the number deleted. */
export function deleteProducts(writer: Writer, ids: string[]): Promise<number> {
  return writeChanges(writer, async (changes) => {
    const products = await lockProductsWhere(changes.tx, 'id', ids);
    await removeProducts(changes, products, 'UPDATE');
    return products.length;
  });
}
