import { type Page, selectPage } from '../../db/pages.js';
import {
  byId,
  deleteRecord,
  deleteRecords,
  lockRecord,
  lockRowsWhereIn,
  nextStamps,
  rowsWhereIn,
} from '../../db/records.js';
import type { Store } from '../../db/store.js';
import { caseKey } from '../../validation/text-keys.js';
import { uniqueProblems } from '../../db/unique.js';
import { refuseIfAny } from '../../errors.js';
import type { VersionedArgs } from '../../graphql/record.input.js';
import { checked } from '../records/checked.js';
import { MAX_INT } from '../../validation/leaf.js';
import type { Loc } from '../../validation/problem.js';
import type { ProductsArgs, UpdateProductArgs } from './product.args.js';
import { type CreateProductInput, UpdateProductInput } from './product.input.js';
import { PRODUCTS } from './product.listing.js';
import {
  insertProducts,
  productConditions,
  productRowById,
  productRowBySkuKey,
  replaceProductRows,
  replaceProducts,
  UNIQUE_PRODUCT_FIELDS,
} from './product.queries.js';
import { applyToProduct, blankProduct, variantProblems, withStock } from './product.record.js';
import { columnsFor, toProduct } from './product.rows.js';
import type { Product } from './product.type.js';

export { productFacets } from './product.facets.js';
export { UNIQUE_PRODUCT_FIELDS } from './product.queries.js';

/** With `fieldNames`, only those fields of the product are filled in. */
export async function findProduct(
  db: Store,
  id: string,
  fieldNames?: ReadonlySet<string>,
): Promise<Product | undefined> {
  const row = await productRowById(db, id, fieldNames && columnsFor(fieldNames));
  return row && toProduct(row);
}

export async function findProductBySku(db: Store, sku: string): Promise<Product | undefined> {
  const row = await productRowBySkuKey(db, caseKey(sku));
  return row && toProduct(row);
}

export async function findProducts(db: Store, ids: string[]): Promise<Map<string, Product>> {
  return byId((await rowsWhereIn(db, 'products', 'id', ids)).map(toProduct));
}

export async function lockProducts(tx: Store, ids: string[]): Promise<Map<string, Product>> {
  return byId((await lockRowsWhereIn(tx, 'products', 'id', ids)).map(toProduct));
}

export function listProducts(
  db: Store,
  args: ProductsArgs,
  fieldNames: ReadonlySet<string>,
): Promise<Page<Product>> {
  return selectPage(
    db,
    PRODUCTS,
    productConditions(db, args.filter),
    args,
    toProduct,
    columnsFor(fieldNames),
  );
}

export function createProducts(
  db: Store,
  inputs: CreateProductInput[],
  locOf = (index: number): Loc => ['inputs', index],
) {
  return db.write(async (tx) => {
    const products = inputs.map((input) => applyToProduct(blankProduct(), input));
    refuseIfAny([
      ...inputs.flatMap((input, index) => variantProblems(products[index] as Product, input, locOf(index))),
      ...(await uniqueProblems(tx, 'products', UNIQUE_PRODUCT_FIELDS, products, locOf)),
    ]);
    await insertProducts(tx, products);
    return products;
  });
}

export async function createProduct(db: Store, input: CreateProductInput): Promise<Product> {
  return (await createProducts(db, [input], () => ['input']))[0] as Product;
}

export function updateProduct(db: Store, args: UpdateProductArgs): Promise<Product> {
  return db.write(async (tx) => {
    const stored = toProduct(await lockRecord(tx, 'products', args));
    checked(UpdateProductInput, args.input, { loc: ['input'], stored });
    const product = { ...applyToProduct(stored, args.input), ...nextStamps(stored) };
    refuseIfAny([
      ...variantProblems(product, args.input, ['input']),
      ...(await uniqueProblems(tx, 'products', UNIQUE_PRODUCT_FIELDS, [product], () => ['input'])),
    ]);
    await replaceProducts(tx, [product]);
    return product;
  });
}

export async function deleteProduct(db: Store, args: VersionedArgs): Promise<Product> {
  return toProduct(await deleteRecord(db, 'products', args));
}

export const deleteProducts = (db: Store, ids: string[]) => deleteRecords(db, 'products', ids);

export interface StockChange {
  productId: string;
  variantId: string | null;
  change: number;
}

/** `locked` comes from `lockProducts`. A change to a product or variant that is gone is passed over. */
export async function changeStock(
  tx: Store,
  locked: Map<string, Product>,
  changes: StockChange[],
): Promise<void> {
  const changed = new Map<string, Product>();
  for (const { productId, variantId, change } of changes) {
    const product = changed.get(productId) ?? locked.get(productId);
    if (!product) continue;
    const exists =
      variantId === null
        ? product.variants.length === 0
        : product.variants.some(({ id }) => id === variantId);
    if (!exists) continue;
    const step = Math.min(change, MAX_INT - product.stockCount);
    const variants = product.variants.map((each) =>
      each.id === variantId ? { ...each, stockCount: each.stockCount + step } : each,
    );
    changed.set(productId, withStock(product, variants, product.stockCount + step));
  }
  await replaceProductRows(
    tx,
    [...changed.values()].map((product) => ({ ...product, ...nextStamps(product) })),
  );
}
