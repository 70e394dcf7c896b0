import type { CreateProductInput } from '../products/product.input.js';
import type { VariantInput } from '../products/variant.input.js';

function variantsOf(sku: string, option: string, counts: Record<string, number>): VariantInput[] {
  return Object.entries(counts).map(([value, stockCount]) => ({
    name: value,
    sku: `${sku}-${value.slice(0, 3).toUpperCase()}`,
    options: [{ name: option, value }],
    stockCount,
  }));
}

/** What the past orders are for. Their stock is what those orders leave. */
export const SOLD_PRODUCTS: CreateProductInput[] = [
  {
    name: 'Stoneware teapot',
    sku: 'POT-1',
    price: 42,
    costPrice: 17.5,
    category: 'Kitchen',
    tags: ['ceramic', 'tea'],
    description: 'Holds a litre, and pours without a drip.',
    stockCount: 34,
  },
  {
    name: 'Tea towel',
    sku: 'TOWEL-1',
    price: 11,
    costPrice: 3.8,
    category: 'Kitchen',
    tags: ['linen'],
    variants: variantsOf('TOWEL-1', 'Colour', { Oat: 85, Moss: 42, Rust: 23 }),
  },
  {
    name: 'Olive wood spoon',
    sku: 'SPOON-1',
    price: 9.5,
    costPrice: 3.2,
    category: 'Kitchen',
    tags: ['wood'],
    stockCount: 73,
  },
  {
    name: 'Beeswax candles, pair',
    sku: 'CANDLE-1',
    price: 13,
    costPrice: 5,
    category: 'Home',
    tags: ['gift'],
    stockCount: 96,
  },
  {
    name: 'Recycled wool blanket',
    sku: 'BLANKET-1',
    price: 79,
    costPrice: 36,
    category: 'Home',
    tags: ['wool', 'gift'],
    variants: variantsOf('BLANKET-1', 'Colour', { Charcoal: 27, Ochre: 22 }),
  },
  {
    name: 'Canvas work jacket',
    sku: 'JACKET-1',
    price: 95,
    costPrice: 41,
    category: 'Clothing',
    tags: ['cotton'],
    variants: variantsOf('JACKET-1', 'Size', { S: 24, M: 31, L: 28, XL: 21 }),
  },
  {
    name: 'Copper hand trowel',
    sku: 'TROWEL-1',
    price: 26,
    costPrice: 11.4,
    category: 'Garden',
    tags: ['gift'],
    stockCount: 38,
  },
  {
    name: 'Jute twine, 100 m',
    sku: 'TWINE-1',
    price: 9,
    costPrice: 2.1,
    category: 'Garden',
    stockCount: 140,
  },
  {
    name: 'Letterpress cards, box of 8',
    sku: 'CARDS-1',
    price: 16,
    costPrice: 6,
    category: 'Stationery',
    tags: ['gift'],
    stockCount: 52,
  },
];

export const DRAFT_PRODUCT: CreateProductInput = {
  name: 'Willow basket',
  sku: 'BASKET-1',
  price: 48,
  costPrice: 21,
  category: 'Home',
  stockCount: 30,
  isPublished: false,
};
