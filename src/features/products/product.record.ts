import { newId } from '../../db/ids.js';
import { newStamps, optionalText } from '../../db/records.js';
import { MAX_INT } from '../../validation/leaf.js';
import { type Loc, notFound, type Problem, problemAt, valueError } from '../../validation/problem.js';
import type { UpdateProductInput } from './product.input.js';
import type { Product } from './product.type.js';
import type { UpdateVariantInput } from './variant.input.js';
import type { Variant } from './variant.type.js';

/** A product with every default, for a complete input to be applied to. An empty slug is filled when it is saved. */
export function blankProduct(id?: string): Product {
  return Object.assign(newStamps(id), {
    name: '',
    slug: '',
    price: 0,
    priceRange: { min: 0, max: 0 },
    costPrice: null,
    description: null,
    sku: null,
    barcode: null,
    category: null,
    tags: [],
    stockCount: 0,
    isAvailable: true,
    isPublished: true,
    images: [],
    variants: [],
    metadata: null,
  });
}

export function blankVariant(product: Product, id = newId()): Variant {
  return {
    id,
    productId: product.id,
    name: '',
    options: [],
    sku: null,
    barcode: null,
    price: product.price,
    ownPrice: null,
    stockCount: 0,
    isAvailable: true,
  };
}

/** Its `price` is settled by `withVariants`. */
export function applyToVariant(variant: Variant, input: UpdateVariantInput): Variant {
  return {
    ...variant,
    name: input.name ?? variant.name,
    options:
      input.options === undefined
        ? variant.options
        : (input.options ?? []).map(({ name, value }) => ({ name, value })),
    sku: optionalText(input.sku, variant.sku),
    barcode: optionalText(input.barcode, variant.barcode),
    ownPrice: input.price === undefined ? variant.ownPrice : input.price,
    stockCount: input.stockCount ?? variant.stockCount,
    isAvailable: input.isAvailable ?? variant.isAvailable,
  };
}

/** Sets the variants, and all that follows from them: their prices, the price range and the stock. */
export function withVariants(product: Product, given: Variant[], ownCount = product.stockCount): Product {
  const variants = given.map((variant) => {
    const price = variant.ownPrice ?? product.price;
    return price === variant.price ? variant : { ...variant, price };
  });
  const forSale = variants.filter(({ isAvailable }) => isAvailable);
  const priced = forSale.length > 0 ? forSale : variants.length > 0 ? variants : [product];
  const prices = priced.map(({ price }) => price);
  return {
    ...product,
    variants,
    priceRange: { min: Math.min(...prices), max: Math.max(...prices) },
    stockCount:
      variants.length > 0 ? variants.reduce((sum, { stockCount }) => sum + stockCount, 0) : ownCount,
  };
}

export function applyToProduct(product: Product, input: UpdateProductInput): Product {
  const variants =
    input.variants === undefined
      ? product.variants
      : (input.variants ?? []).map((given) =>
          applyToVariant(product.variants.find(({ id }) => id === given.id) ?? blankVariant(product), given),
        );
  const changed: Product = {
    ...product,
    name: input.name ?? product.name,
    slug: optionalText(input.slug, product.slug) ?? '',
    price: input.price ?? product.price,
    costPrice: input.costPrice === undefined ? product.costPrice : input.costPrice,
    description: optionalText(input.description, product.description),
    sku: optionalText(input.sku, product.sku),
    barcode: optionalText(input.barcode, product.barcode),
    category: optionalText(input.category, product.category),
    tags: input.tags === undefined ? product.tags : (input.tags ?? []),
    isAvailable: input.isAvailable ?? product.isAvailable,
    isPublished: input.isPublished ?? product.isPublished,
    images:
      input.images === undefined
        ? product.images
        : (input.images ?? []).map(({ url, alt }) => ({ url, alt: alt || null })),
    metadata: input.metadata === undefined ? product.metadata : input.metadata,
  };
  return withVariants(changed, variants, input.stockCount ?? product.stockCount);
}

/** A product's stock is an Int, and so the sum of its variants' must be. */
export function overflowProblems({ stockCount }: Product, loc: Loc): Problem[] {
  const issue = valueError(`Must have at most ${MAX_INT} units in stock in all`);
  return stockCount > MAX_INT ? [problemAt(loc, issue)] : [];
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
  return [...problems, ...overflowProblems(applied, [...loc, 'variants'])];
}

/** An update's `stockCount` that the variants' sum has taken the place of. */
export function ignoredStockProblems(
  applied: Product,
  { stockCount }: UpdateProductInput,
  loc: Loc,
): Problem[] {
  if (stockCount === undefined || stockCount === applied.stockCount) return [];
  const msg = `Is not the sum of this product's variants, ${applied.stockCount}. Change theirs instead`;
  return [problemAt([...loc, 'stockCount'], valueError(msg), stockCount)];
}
