import { request } from '../api/request';
import { amount, amountText, json, optional, whole } from '../form/typed';
import type { Editor } from '../form/use-record-form';
import {
  CreateProductDocument,
  type CreateProductInput,
  type ProductDetailsFragment as Product,
  ProductDocument,
  UpdateProductDocument,
} from '../generated/operations';

/** The stock of a stored item is left out: it moves with every sale, so it is received or counted instead. */
export function variantValues(variant?: Partial<Product['variants'][number]>) {
  return {
    id: variant?.id ?? '',
    name: variant?.name ?? '',
    sku: variant?.sku ?? '',
    barcode: variant?.barcode ?? '',
    price: amountText(variant?.ownPrice),
    stockCount: '',
    isAvailable: variant?.isAvailable ?? true,
    options: variant?.options ?? [],
  };
}

function valuesOf(product: Product | undefined) {
  return {
    name: product?.name ?? '',
    slug: product?.slug ?? '',
    price: amountText(product?.price),
    costPrice: amountText(product?.costPrice),
    description: product?.description ?? '',
    sku: product?.sku ?? '',
    barcode: product?.barcode ?? '',
    category: product?.category ?? '',
    tags: product?.tags ?? [],
    stockCount: '',
    isAvailable: product?.isAvailable ?? true,
    isPublished: product?.isPublished ?? true,
    images: product?.images.map(({ url, alt }) => ({ url, alt: alt ?? '' })) ?? [],
    variants: product?.variants.map(variantValues) ?? [],
    metadata: product?.metadata ? JSON.stringify(product.metadata, null, 2) : '',
  };
}

export type ProductValues = ReturnType<typeof valuesOf>;

function inputOf(values: ProductValues): CreateProductInput {
  return {
    ...values,
    name: optional(values.name) as string,
    slug: optional(values.slug),
    price: amount(values.price) as string,
    costPrice: amount(values.costPrice),
    sku: optional(values.sku),
    barcode: optional(values.barcode),
    category: optional(values.category),
    stockCount: values.variants.length > 0 ? undefined : (whole(values.stockCount) ?? undefined),
    variants: values.variants.map((variant) => ({
      ...variant,
      id: variant.id || undefined,
      sku: optional(variant.sku),
      barcode: optional(variant.barcode),
      price: amount(variant.price),
      stockCount: whole(variant.stockCount) ?? undefined,
    })),
    metadata: json(values.metadata),
  };
}

export const PRODUCT_EDITOR: Editor<Product, ProductValues, CreateProductInput> = {
  valuesOf,
  inputOf,
  create: async (input) => (await request(CreateProductDocument, { input })).createProduct,
  async update({ input, ...target }) {
    // The variants' stock goes with them, and would otherwise stay behind as the product's own.
    const stock = input.variants?.length === 0 ? { stockCount: 0 } : {};
    return (await request(UpdateProductDocument, { ...target, input: { ...input, ...stock } })).updateProduct;
  },
  load: async (id) => (await request(ProductDocument, { id })).product,
};
