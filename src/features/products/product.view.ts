import { belongsTo } from '../../caller.js';
import type { ProductRow } from '../../db/tables/products.js';
import type { Context } from '../../graphql/context.js';

/** Which products exist for a reader, and how much of each is read. */
export interface ProductView {
  seesUnpublished: boolean;
  columns: string[];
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

/** Every product, whole. */
export const FULL_VIEW: ProductView = {
  seesUnpublished: true,
  columns: ['id', ...Object.keys(COLUMN_FIELDS)],
};

const columnLists = new WeakMap<ReadonlySet<string>, string[]>();

/** Reading and parsing columns is most of a page's cost, so only those that a document names are read. */
function columnsFor(fieldNames: ReadonlySet<string>): string[] {
  let columns = columnLists.get(fieldNames);
  if (!columns) {
    const wanted = Object.entries(COLUMN_FIELDS).filter(([, fields]) =>
      fields.some((field) => fieldNames.has(field)),
    );
    columns = ['id', ...wanted.map(([column]) => column)];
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
  return {
    seesUnpublished: seesUnpublished(caller),
    columns: fieldNames ? columnsFor(fieldNames) : FULL_VIEW.columns,
  };
}
