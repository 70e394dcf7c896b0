import { writeList } from '../../../sheets/cells.js';
import { CELLS } from '../../../sheets/csv/write-csv.js';
import { type Exporter, STAMP_COLUMNS } from '../../records/exporter.js';
import { PRODUCTS } from '../product.listing.js';
import { productConditions } from '../product.conditions.js';
import { variantsJson } from '../product.queries.js';
import type { Image } from '../product.type.js';
import { toVariant, type VariantColumns } from '../variant.rows.js';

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
  return CELLS.jsonList(JSON.stringify(variants));
}

const CONTENT_COLUMNS = {
  NAME: { header: 'name', source: 'name', cell: CELLS.text },
  SKU: { header: 'sku', source: 'sku', cell: CELLS.text },
  PRICE: { header: 'price', source: 'price', cell: CELLS.hundredths },
  COST_PRICE: { header: 'costPrice', source: 'cost_price', cell: CELLS.hundredths },
  CATEGORY: { header: 'category', source: 'category', cell: CELLS.text },
  TAGS: { header: 'tags', source: 'tags', cell: tagsCell },
  STOCK_COUNT: { header: 'stockCount', source: 'stock_count', cell: CELLS.integer },
  IS_AVAILABLE: { header: 'isAvailable', source: 'is_available', cell: CELLS.flag },
  DESCRIPTION: { header: 'description', source: 'description', cell: CELLS.text },
  IMAGES: { header: 'images', source: 'images', cell: imagesCell },
  VARIANTS: { header: 'variants', source: 'variants', cell: variantsCell },
  METADATA: { header: 'metadata', source: 'metadata', cell: CELLS.text },
};

// Last, so that the columns before them keep their places.
const LATER_COLUMNS = {
  SLUG: { header: 'slug', source: 'slug', cell: CELLS.text },
  BARCODE: { header: 'barcode', source: 'barcode', cell: CELLS.text },
  IS_PUBLISHED: { header: 'isPublished', source: 'is_published', cell: CELLS.flag },
};

export const PRODUCT_EXPORTER: Exporter = {
  listing: PRODUCTS,
  conditions: productConditions,
  columns: { ...CONTENT_COLUMNS, ...STAMP_COLUMNS, ...LATER_COLUMNS },
  computed: { variants: variantsJson },
  // The id lets a product without a SKU be edited and imported again, and the version tells how old the file is.
  defaultColumns: [...Object.keys(CONTENT_COLUMNS), 'ID', ...Object.keys(LATER_COLUMNS), 'VERSION'],
};
