import { jsonList } from '../../../sheets/written-column.js';
import { type Exporter, STAMP_COLUMNS } from '../../records/exporter.js';
import { PRODUCTS } from '../product.listing.js';
import { productConditions } from '../product.conditions.js';
import { variantsJson } from '../product.queries.js';
import type { Image } from '../product.type.js';
import { toVariant, type VariantColumns } from '../variant.rows.js';

/** Plain where `readList` would read that back the same, and otherwise the JSON. */
const writeList = (items: string[], json: string) =>
  items.some((item) => /^\[|[,;|\r\n]/.test(item)) ? json : items.join(', ');

const tagsCell = (json: string) => writeList(JSON.parse(json) as string[], json);

function imagesCell(json: string): string {
  const images = JSON.parse(json) as Image[];
  if (images.some(({ url, alt }) => alt !== null || /\s/.test(url))) return json;
  return writeList(
    images.map(({ url }) => url),
    json,
  );
}

function variantsCell(json: string): string {
  const variants = (JSON.parse(json) as VariantColumns[]).map((row) => {
    const { name, sku, ownPrice, stockCount, id, options, barcode, isAvailable } = toVariant(row, '');
    return { name, sku, price: ownPrice, stockCount, id, options, barcode, isAvailable };
  });
  return jsonList(JSON.stringify(variants));
}

const CONTENT_COLUMNS: Exporter['columns'] = {
  NAME: { header: 'name', source: 'name', kind: 'text' },
  SKU: { header: 'sku', source: 'sku', kind: 'text' },
  PRICE: { header: 'price', source: 'price', kind: 'hundredths' },
  COST_PRICE: { header: 'costPrice', source: 'cost_price', kind: 'hundredths' },
  CATEGORY: { header: 'category', source: 'category', kind: 'text' },
  TAGS: { header: 'tags', source: 'tags', kind: 'text', text: tagsCell },
  STOCK_COUNT: { header: 'stockCount', source: 'stock_count', kind: 'integer' },
  IS_AVAILABLE: { header: 'isAvailable', source: 'is_available', kind: 'flag' },
  DESCRIPTION: { header: 'description', source: 'description', kind: 'text' },
  IMAGES: { header: 'images', source: 'images', kind: 'text', text: imagesCell },
  VARIANTS: { header: 'variants', source: 'variants', kind: 'text', text: variantsCell },
  METADATA: { header: 'metadata', source: 'metadata', kind: 'text' },
};

// Last, so that the columns before them keep their places.
const LATER_COLUMNS: Exporter['columns'] = {
  SLUG: { header: 'slug', source: 'slug', kind: 'text' },
  BARCODE: { header: 'barcode', source: 'barcode', kind: 'text' },
  IS_PUBLISHED: { header: 'isPublished', source: 'is_published', kind: 'flag' },
};

export const PRODUCT_EXPORTER: Exporter = {
  listing: PRODUCTS,
  conditions: productConditions,
  columns: { ...CONTENT_COLUMNS, ...STAMP_COLUMNS, ...LATER_COLUMNS },
  computed: { variants: variantsJson },
  // The id lets a product without a SKU be edited and imported again, and the version tells how old the file is.
  defaultColumns: [...Object.keys(CONTENT_COLUMNS), 'ID', ...Object.keys(LATER_COLUMNS), 'VERSION'],
};
