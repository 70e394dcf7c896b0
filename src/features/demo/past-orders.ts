import type { OrderStatus } from '../orders/order.type.js';
import type { CreateProductInput } from '../products/product.input.js';

const DAYS = 100;
// The last of them stopped buying half way.
const BUYERS = [0, 0, 1, 1, 1, 2, 3, 3, 3, 4];
const HOUR_MS = 3600 * 1000;

export interface PastOrder {
  placedAt: number;
  /** Indexes into the demo's users, and into the products and their variants. */
  buyer: number;
  lines: { product: number; variant: number; quantity: number }[];
  /** Those that it went through after PENDING. */
  statuses: OrderStatus[];
}

function statusesAfter(days: number, isCancelled: boolean): OrderStatus[] {
  if (isCancelled) return ['CANCELLED'];
  return (['PAID', 'SHIPPED', 'DELIVERED'] as const).slice(0, Math.ceil(days / 2));
}

/** A few months of slowly growing trade, oldest first, and the same on every start. */
export function pastOrders(products: CreateProductInput[], now: number): PastOrder[] {
  let seed = 7;
  const below = (limit: number) => (seed = (seed * 48_271) % 0x7fff_ffff) % limit;
  const orders: PastOrder[] = [];
  for (let days = DAYS; days > 0; days--) {
    const count = below(days > DAYS / 3 ? 2 : 3) + Number(days % 7 < 2 || days < 20);
    for (let place = 0; place < count; place++) {
      const first = below(products.length);
      const lines = Array.from({ length: 1 + below(3) }, (_, offset) => {
        const product = (first + 2 * offset) % products.length;
        const { variants, price } = products[product] as CreateProductInput;
        return { product, variant: below(variants?.length ?? 1), quantity: 1 + below(price < 20 ? 4 : 1) };
      });
      orders.push({
        placedAt: now - (24 * days - 2 * place) * HOUR_MS + below(HOUR_MS),
        buyer: BUYERS[below(BUYERS.length - Number(days < DAYS / 2))] as number,
        lines,
        statuses: statusesAfter(days, below(25) === 0),
      });
    }
  }
  return orders;
}

/** The products with enough stock to fill those orders and be left with the counts that they give. */
export function stockedFor(orders: PastOrder[], products: CreateProductInput[]): CreateProductInput[] {
  const lines = orders.flatMap(({ lines, statuses }) => (statuses.includes('CANCELLED') ? [] : lines));
  const sold = (product: number, variant: number) =>
    lines.reduce(
      (sum, line) => sum + (line.product === product && line.variant === variant ? line.quantity : 0),
      0,
    );
  return products.map((product, index) => ({
    ...product,
    stockCount: (product.stockCount ?? 0) + sold(index, 0),
    variants: product.variants?.map((variant, place) => ({
      ...variant,
      stockCount: (variant.stockCount ?? 0) + sold(index, place),
    })),
  }));
}
