import { refusal } from '../../errors.js';
import { MISSING, notFound, type Problem, problemAt, valueError } from '../../validation/problem.js';
import { type ChangeSet, writeChanges, type Writer } from '../records/change-set.js';
import { problemsOver } from '../records/checked.js';
import { findVariants, lockProductsWhere } from './product.queries.js';
import { applyToVariant, blankVariant, overflowProblems, withVariants } from './product.record.js';
import type { Product } from './product.type.js';
import { FULL_VIEW } from './product.view.js';
import { saveProducts } from './product.writes.js';
import {
  type AddVariantArgs,
  MAX_VARIANTS,
  type UpdateVariantArgs,
  UpdateVariantInput,
} from './variant.input.js';
import type { Variant } from './variant.type.js';

/** A product that loses its last variant has no stock left. */
async function saveVariants(changes: ChangeSet, before: Product, variants: Variant[], found: Problem[] = []) {
  const after = withVariants(before, variants, 0);
  const problems = [...found, ...overflowProblems(after, ['input', 'stockCount'])];
  await saveProducts(changes, [{ before, after }], 'UPDATE', { problems });
  return after.variants;
}

function additionProblems(
  { variants, stockCount }: Product,
  { productId, input }: AddVariantArgs,
): Problem[] {
  const problems: Problem[] = [];
  if (variants.length >= MAX_VARIANTS)
    problems.push(problemAt(['productId'], valueError(`Already has ${MAX_VARIANTS} variants`), productId));
  if (input.id != null)
    problems.push(problemAt(['input', 'id'], valueError('Must not be given for a new variant'), input.id));
  if (variants.length === 0 && stockCount > 0 && input.stockCount === undefined) {
    const msg = `Must be given, as it takes the place of the product's own ${stockCount} in stock`;
    problems.push(problemAt(['input', 'stockCount'], { ...MISSING, msg }));
  }
  return problems;
}

export function addVariant(writer: Writer, args: AddVariantArgs): Promise<Variant> {
  return writeChanges(writer, async (changes) => {
    const [product] = await lockProductsWhere(changes.tx, 'id', [args.productId]);
    if (!product) throw refusal([problemAt(['productId'], notFound('product'), args.productId)]);
    const variants = [...product.variants, applyToVariant(blankVariant(product), args.input)];
    return (await saveVariants(changes, product, variants, additionProblems(product, args))).at(
      -1,
    ) as Variant;
  });
}

async function lockVariant({ tx }: ChangeSet, id: string) {
  const productId = (await findVariants(tx, [id], FULL_VIEW)).get(id)?.productId;
  const [product] = await lockProductsWhere(tx, 'id', productId ? [productId] : []);
  const variant = product?.variants.find((each) => each.id === id);
  if (!product || !variant) throw refusal([problemAt(['id'], notFound('variant'), id)]);
  return { product, variant, position: product.variants.indexOf(variant) };
}

export function updateVariant(writer: Writer, { id, input }: UpdateVariantArgs): Promise<Variant> {
  return writeChanges(writer, async (changes) => {
    const { product, variant, position } = await lockVariant(changes, id);
    const variants = product.variants.with(position, applyToVariant(variant, input));
    const problems = await problemsOver(variant, UpdateVariantInput, input);
    return (await saveVariants(changes, product, variants, problems))[position] as Variant;
  });
}

export function deleteVariant(writer: Writer, id: string): Promise<Variant> {
  return writeChanges(writer, async (changes) => {
    const { product, variant, position } = await lockVariant(changes, id);
    await saveVariants(changes, product, product.variants.toSpliced(position, 1));
    return variant;
  });
}
