import type { CreateProductInput } from '../products/product.input.js';
import type { AddressInput, CreateUserInput } from '../users/user.input.js';

export const DEMO_ADDRESS: AddressInput = {
  street: '1 Sample Street',
  city: 'Leeds',
  postalCode: 'LS1 1AA',
  country: 'GB',
};

export const DEMO_CUSTOMER = 'buyer@example.com';

export const DEMO_USERS: CreateUserInput[] = [
  { email: DEMO_CUSTOMER, name: 'Sample Buyer', age: 34, role: 'buyer', addresses: [DEMO_ADDRESS] },
  { email: 'cafe@example.com', name: 'Café Customer', age: 52, role: 'trade' },
  { email: 'clerk@example.com', name: 'Clerk, Stockroom', age: 23, role: 'staff', username: 'clerk' },
  { email: 'regular@example.com', name: 'Sample Regular', age: 41 },
  { email: 'former@example.com', name: 'Former Customer', age: 60, isActive: false },
];

export const DEMO_PRODUCTS: CreateProductInput[] = [
  {
    name: 'Enamel mug',
    sku: 'MUG-1',
    price: 12.5,
    costPrice: 4.2,
    category: 'Kitchen',
    tags: ['enamel', 'camping'],
    stockCount: 120,
  },
  {
    name: 'Crème brûlée dish',
    sku: 'DISH-1',
    price: 8.75,
    costPrice: 3.1,
    category: 'Kitchen',
    tags: ['ceramic'],
    stockCount: 14,
  },
  {
    name: 'Cast-iron pan',
    sku: 'PAN-1',
    price: 39,
    costPrice: 18,
    category: 'Kitchen',
    tags: ['iron', 'camping'],
    stockCount: 26,
  },
  {
    name: 'Walnut chopping board',
    sku: 'BOARD-1',
    price: 54,
    costPrice: 22.5,
    category: 'Kitchen',
    tags: ['wood'],
    stockCount: 0,
  },
  {
    name: 'Linen apron',
    sku: 'APRON-1',
    price: 28,
    costPrice: 11,
    category: 'Clothing',
    tags: ['linen'],
    variants: [
      { name: 'Small', options: [{ name: 'Size', value: 'Small' }], sku: 'APRON-1-S', stockCount: 8 },
      {
        name: 'Large',
        options: [{ name: 'Size', value: 'Large' }],
        sku: 'APRON-1-L',
        price: 31,
        stockCount: 17,
      },
    ],
  },
  {
    name: 'Wool socks',
    sku: 'SOCKS-1',
    price: 14,
    costPrice: 5.5,
    category: 'Clothing',
    tags: ['wool', 'camping'],
    stockCount: 64,
  },
  {
    name: 'Dotted notebook',
    sku: 'NOTE-1',
    price: 9.9,
    category: 'Stationery',
    description: 'A5, sewn so that it lies flat.',
    stockCount: 200,
    metadata: { pages: 160, paper: '90 g/m²' },
  },
  {
    name: 'Brass pencil',
    sku: 'PENCIL-1',
    price: 22,
    category: 'Stationery',
    stockCount: 5,
    isAvailable: false,
  },
];
