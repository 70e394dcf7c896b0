import { type CodedError, refusal } from '../../errors.js';
import type { Product } from '../products/product.type.js';
import type { Variant } from '../products/variant.type.js';
import { fromHundredths, toHundredths } from '../../validation/money.js';
import {
  type Loc,
  MISSING,
  notFound,
  type Problem,
  problemAt,
  valueError,
} from '../../validation/problem.js';
import type { OrderItemInput } from './order.input.js';
import type { OrderItem } from './order.type.js';

export const lineTotal = (unitPrice: number, quantity: number) =>
  fromHundredths(toHundredths(unitPrice) * quantity);

export const totalOf = (lines: { total: number }[]) =>
  fromHundredths(lines.reduce((sum, { total }) => sum + toHundredths(total), 0));

/** The product and variant that a line names, or why they cannot be ordered. */
export function choose(
  product: Product | undefined,
  { productId, variantId }: Omit<OrderItemInput, 'quantity'>,
  loc: Loc,
): { product: Product; variant: Variant | undefined } | Problem {
  if (!product) return problemAt([...loc, 'productId'], notFound('product'), productId);
  if (!product.isAvailable)
    return problemAt([...loc, 'productId'], valueError('Is not available'), productId);
  const variant = product.variants.find(({ id }) => id === variantId);
  if (variantId != null && !variant)
    return problemAt([...loc, 'variantId'], notFound('variant of this product'), variantId);
  if (variantId == null && product.variants.length > 0) return problemAt([...loc, 'variantId'], MISSING);
  if (variant?.isAvailable === false)
    return problemAt([...loc, 'variantId'], valueError('Is not available'), variantId);
  return { product, variant };
}

export function shortage(available: number, quantity: number, loc: Loc): Problem | undefined {
  const issue = {
    type: 'insufficient_stock',
    msg: `Is more than the ${available} in stock`,
    ctx: { available },
  };
  return quantity > available ? problemAt([...loc, 'quantity'], issue, quantity) : undefined;
}

/** An item for each line that names something for sale, and a problem for each line that cannot be filled. */
export function priceLines(lines: OrderItemInput[], products: Map<string, Product>, loc: Loc) {
  const items: OrderItem[] = [];
  const problems: Problem[] = [];
  const taken = new Map<string, number>();
  lines.forEach((line, index) => {
    const choice = choose(products.get(line.productId), line, [...loc, index]);
    if ('loc' in choice) return void problems.push(choice);
    const { product, variant } = choice;
    const { id, price, stockCount } = variant ?? product;
    const { quantity } = line;
    const available = stockCount - (taken.get(id) ?? 0);
    const problem = shortage(available, quantity, [...loc, index]);
    if (problem) problems.push(problem);
    else taken.set(id, stockCount - available + quantity);
    items.push({
      productId: product.id,
      variantId: variant?.id ?? null,
      name: product.name,
      variantName: variant?.name ?? null,
      sku: variant?.sku ?? product.sku,
      unitPrice: price,
      quantity,
      total: lineTotal(price, quantity),
      unreturnedQuantity: 0,
    });
  });
  return { items, problems };
}

/** Availability, stock and totals are the store's state rather than faults of the input, so they are conflicts. */
export function orderRefusal(problems: Problem[]): CodedError {
  const conflicts = problems.some(({ type }) => type !== 'not_found' && type !== MISSING.type);
  return refusal(problems, conflicts ? 'CONFLICT' : undefined);
}
