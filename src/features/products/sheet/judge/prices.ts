import { assumed } from '../../../../sheets/warnings.js';
import { byId } from '../../../../db/records.js';
import { withVariants } from '../../product.record.js';
import type { Product } from '../../product.type.js';
import type { Reading } from './reading.js';
import type { Line } from './variant-input.js';

const NOW_FOLLOW = assumed("Is now also the price of the variants that had the product's old one");
const OWN_PRICES = assumed('Is not what any of its variants sells at, since all have prices of their own');

const priceOf = ({ input }: Line) =>
  typeof input.price === 'number' && input.price > 0 ? input.price : undefined;

/** The price in the product's own cell. */
function statedPrice({ head, headIsVariant }: Reading): number | undefined {
  return (headIsVariant && head?.variantPrice === undefined ? undefined : head?.price) ?? undefined;
}

/** The product's price: the stated one, or else that which its variants' rows give it. Undefined if it stays. */
export function productPrice(reading: Reading, lines: Line[]): number | null | undefined {
  const { head, headIsVariant, stored } = reading;
  const stated = statedPrice(reading);
  if (stated !== undefined) return stated;
  if (!stored || (head && lines.length > 0 && lines.every(priceOf))) {
    const [firstLine] = lines;
    const first = headIsVariant && head?.variantPrice === undefined && firstLine && priceOf(firstLine);
    const forSale = lines.filter(({ input, stored }) => (input.isAvailable ?? stored?.isAvailable) !== false);
    const prices = [forSale, lines]
      .map((each) => each.flatMap((line) => priceOf(line) ?? []))
      .find(({ length }) => length > 0);
    // A variant's bad price is reported once, where it stands.
    return (
      first ||
      (prices
        ? Math.min(...prices)
        : ((lines.find(({ input }) => input.price !== undefined)?.input.price as number) ?? head?.price))
    );
  }
  // It must not be left at a price that nothing sells at any more.
  const atOldPrice = lines.filter((line) => line.stored?.price === stored.price);
  const stillSells = lines.some(
    (line) => (priceOf(line) ?? line.stored?.price ?? stored.price) === stored.price,
  );
  return stillSells || !atOldPrice[0] ? undefined : priceOf(atOldPrice[0]);
}

/** A variant whose row has the product's price follows the product, and one without a row keeps what it sells at. */
export function withRowPrices(reading: Reading, product: Product, lines: Line[]): Product {
  const isStated = statedPrice(reading) !== undefined;
  const variants = product.variants.map((variant, index) => {
    const line = lines[index] as Line;
    const staysAt = line.row && isStated ? undefined : line.stored?.price;
    const price = priceOf(line) ?? (variant.price === staysAt ? undefined : staysAt);
    return price === undefined ? variant : { ...variant, ownPrice: price === product.price ? null : price };
  });
  return withVariants(product, variants);
}

/**
 * A new price in the product's own cell must change what is charged. Earlier imports gave every variant a price of its
 * own, so those that have the product's old one follow it from now on. `earlier` is what the file was made from.
 */
export function withFollowingPrices(reading: Reading, product: Product, earlier: Product[]): Product {
  const old = earlier.filter(({ price }) => price !== product.price);
  if (old.length === 0 || product.variants.length === 0) return product;
  const stored = byId(reading.stored?.variants ?? []);
  const variants = product.variants.map((variant) => {
    const wasPinned = ({ price, variants }: Product) =>
      variant.ownPrice === price &&
      variants.some(({ id, ownPrice }) => id === variant.id && ownPrice === price);
    if (!old.some(wasPinned)) return variant;
    if (stored.get(variant.id)?.ownPrice !== null)
      reading.warn(reading.row, 'price', NOW_FOLLOW, product.price);
    return { ...variant, ownPrice: null };
  });
  const result = withVariants(product, variants);
  if (
    product.price !== reading.stored?.price &&
    result.variants.every(({ price }) => price !== product.price)
  )
    reading.warn(reading.row, 'price', OWN_PRICES, product.price);
  return result;
}
