import { belongsTo } from '../../caller.js';
import type { ProductRow } from '../../db/tables/products.js';
import type { Context } from '../../graphql/context.js';
import type { VariantColumns } from './variant.rows.js';

/** Which products exist for a reader, and how much of each is read. */
export interface ProductView {
  seesUnpublished: boolean;
  columns: string[];
  /** All of them, if absent. */
  variantColumns?: string[];
}

/** Each column, with the GraphQL fields that read it. `variants` stands for the rows of that table. */
const COLUMN_FIELDS = {
  version: ['version'],
  created_at: ['createdAt'],
  updated_at: ['updatedAt'],
  name: ['name'],
  slug: ['slug'],
  price: ['price', 'margin'],
  min_price: ['priceRange'],
  max_price: ['priceRange'],
  cost_price: ['costPrice', 'margin'],
  sku: ['sku'],
  barcode: ['barcode'],
  category: ['category'],
  stock_count: ['stockCount', 'stockStatus'],
  is_available: ['isAvailable'],
  is_published: ['isPublished'],
  tags: ['tags'],
  images: ['images'],
  metadata: ['metadata'],
  description: ['description'],
  variants: ['variants', 'options'],
} satisfies Partial<Record<keyof ProductRow | 'variants', string[]>>;

const VARIANT_FIELDS = {
  name: ['name'],
  options: ['options'],
  sku: ['sku'],
  barcode: ['barcode'],
  price: ['price'],
  own_price: ['ownPrice'],
  stock_count: ['stockCount', 'stockStatus'],
  is_available: ['isAvailable'],
} satisfies Record<Exclude<keyof VariantColumns, 'id'>, string[]>;

/** Every product, whole. */
export const FULL_VIEW: ProductView = {
  seesUnpublished: true,
  columns: ['id', ...Object.keys(COLUMN_FIELDS)],
};

type Columns = Omit<ProductView, 'seesUnpublished'>;

const columnLists = new WeakMap<ReadonlySet<string>, Columns>();

const namedIn = (table: Record<string, string[]>, fieldNames: ReadonlySet<string>) => [
  'id',
  ...Object.keys(table).filter((column) => table[column]?.some((field) => fieldNames.has(field))),
];

/** Reading and parsing columns is most of a page's cost, so only those that a document names are read. */
function columnsFor(fieldNames: ReadonlySet<string>): Columns {
  let columns = columnLists.get(fieldNames);
  if (!columns) {
    columns = {
      columns: namedIn(COLUMN_FIELDS, fieldNames),
      variantColumns: namedIn(VARIANT_FIELDS, fieldNames),
    };
    columnLists.set(fieldNames, columns);
  }
  return columns;
}

export const seesUnpublished = (caller: Context['caller']) => belongsTo(caller, 'staff');

/** With `fieldNames`, a product is right in the fields that were asked for, and only those. */
export function viewOf({
  caller,
  fieldNames,
}: Pick<Context, 'caller'> & Partial<Pick<Context, 'fieldNames'>>): ProductView {
  const { columns, variantColumns } = fieldNames ? columnsFor(fieldNames) : FULL_VIEW;
  return { seesUnpublished: seesUnpublished(caller), columns, variantColumns };
}
