import { newId } from '../../db/ids.js';
import { newStamps, optionalText } from '../../db/records.js';
import { MAX_INT } from '../../validation/leaf.js';
import { type Loc, notFound, type Problem, problemAt, valueError } from '../../validation/problem.js';
import type { UpdateProductInput, VariantInput } from './product.input.js';
import type { Product, Variant } from './product.type.js';
import { stockStatusOf } from './stock-status.js';

/** A product with every default, for a complete input to be applied to. */
export function blankProduct(id?: string): Product {
  return Object.assign(newStamps(id), {
    name: '',
    price: 0,
    costPrice: null,
    description: null,
    sku: null,
    category: null,
    tags: [],
    stockCount: 0,
    stockStatus: stockStatusOf(0),
    isAvailable: true,
    images: [],
    variants: [],
    metadata: null,
    handle: null,
  });
}

function applyToVariant(kept: Variant | undefined, input: VariantInput): Omit<Variant, 'price'> {
  return {
    id: kept?.id ?? newId(),
    name: input.name,
    sku: optionalText(input.sku, kept?.sku ?? null),
    stockCount: input.stockCount ?? kept?.stockCount ?? 0,
    ownPrice: input.price === undefined ? (kept?.ownPrice ?? null) : input.price,
  };
}

/** Sets the stock, and all that follows from it. */
export function withStock(product: Product, variants: Variant[], ownCount: number): Product {
  const stockCount =
    variants.length > 0 ? variants.reduce((sum, variant) => sum + variant.stockCount, 0) : ownCount;
  return { ...product, variants, stockCount, stockStatus: stockStatusOf(stockCount) };
}

/** Stamps are left to the caller. */
export function applyToProduct(product: Product, input: UpdateProductInput): Product {
  const price = input.price ?? product.price;
  const variants =
    input.variants === undefined
      ? product.variants
      : (input.variants ?? []).map((variant) =>
          applyToVariant(
            product.variants.find(({ id }) => id === variant.id),
            variant,
          ),
        );
  const changed: Product = {
    ...product,
    name: input.name ?? product.name,
    price,
    costPrice: input.costPrice === undefined ? product.costPrice : input.costPrice,
    description: optionalText(input.description, product.description),
    sku: optionalText(input.sku, product.sku),
    category: optionalText(input.category, product.category),
    tags: input.tags === undefined ? product.tags : (input.tags ?? []),
    isAvailable: input.isAvailable ?? product.isAvailable,
    images:
      input.images === undefined
        ? product.images
        : (input.images ?? []).map(({ url, alt }) => ({ url, alt: alt || null })),
    metadata: input.metadata === undefined ? product.metadata : input.metadata,
  };
  const priced = variants.map((variant) => ({ ...variant, price: variant.ownPrice ?? price }));
  return withStock(changed, priced, input.stockCount ?? product.stockCount);
}

/** What only shows once the input meets the product it was applied to. */
export function variantProblems(applied: Product, input: UpdateProductInput, loc: Loc): Problem[] {
  const problems = (input.variants ?? []).flatMap(({ id }, index, all) => {
    if (id == null) return [];
    const at = [...loc, 'variants', index, 'id'];
    if (applied.variants[index]?.id !== id) return problemAt(at, notFound('variant of this product'), id);
    const first = all.findIndex((other) => other.id === id);
    return first === index
      ? []
      : problemAt(at, { type: 'unique', msg: `Is the same as in item ${first}` }, id);
  });
  if (applied.stockCount > MAX_INT) {
    problems.push(
      problemAt([...loc, 'variants'], valueError(`Must have at most ${MAX_INT} units in stock in all`)),
    );
  }
  return problems;
}
