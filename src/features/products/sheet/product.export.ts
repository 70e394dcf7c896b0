import { writeList } from '../../../sheets/cells.js';
import { CELLS } from '../../../sheets/csv/write-csv.js';
import { type Exporter, STAMP_COLUMNS } from '../../records/exporter.js';
import { fromHundredths } from '../../../validation/money.js';
import { PRODUCTS } from '../product.listing.js';
import { productConditions } from '../product.queries.js';
import type { StoredVariant } from '../product.rows.js';
import type { Image } from '../product.type.js';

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
  const variants = (JSON.parse(json) as StoredVariant[]).map(({ name, sku, price, stockCount }) => ({
    name,
    sku,
    price: price === null ? null : fromHundredths(price),
    stockCount,
  }));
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

export const PRODUCT_EXPORTER: Exporter = {
  listing: PRODUCTS,
  conditions: productConditions,
  columns: { ...CONTENT_COLUMNS, ...STAMP_COLUMNS },
  // The id lets a product without a SKU be edited and imported again.
  defaultColumns: [...Object.keys(CONTENT_COLUMNS), 'ID'],
};
