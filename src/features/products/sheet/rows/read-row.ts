import { isOwnId } from '../../../../db/ids.js';
import { readList } from '../../../../sheets/cells.js';
import type { RowCells } from '../../../../sheets/row-cells.js';
import { assumed } from '../../../../sheets/warnings.js';
import { valueError } from '../../../../validation/problem.js';
import type { ProductRow } from './product-row.js';

const BEFORE_URL = /[\s,;|](?=https?:\/\/)/i;
const KEYS = ['id', 'handle', 'slug', 'sku', 'variantSku', 'name'];
const NO_COST = assumed('Is 0, and was read as no cost price');

/** Undefined if no column says anything, so that an absent list stays as it is. */
function listIn(cells: RowCells, field: string, separator?: RegExp): unknown[] | undefined {
  const texts = cells.each<string>(field).filter((text) => text !== undefined);
  const items = texts.flatMap((text) => (text ? readList(text, separator) : []));
  // A thumbnail's column repeats one of the others.
  return texts.length > 1 ? [...new Set(items)] : texts.length > 0 ? items : undefined;
}

function imagesIn(cells: RowCells, field: string, alt?: string | null): unknown[] | undefined {
  return listIn(cells, field, BEFORE_URL)?.map((item) =>
    typeof item === 'string' ? { url: item.replace(/[,;|]$/, ''), alt } : item,
  );
}

/** The sum, where each location has a column. */
function stockIn(cells: RowCells, field: string): number | null | undefined {
  const counts = cells.each<number>(field);
  const given = counts.filter((count) => typeof count === 'number');
  return given.length > 0 ? given.reduce((sum, count) => sum + count) : counts[0];
}

/** Spreadsheets spoil barcodes so often that a spoilt one costs its row only where nothing else names the item. */
function barcodeIn(cells: RowCells, field: string): string | null | undefined {
  if (!cells.has(field)) return undefined;
  const barcode = KEYS.some((key) => cells.has(key)) ? cells.ifReadable(field) : cells.text(field);
  // Some programs write 0 for none, and tools that take it for a number add a decimal.
  return barcode === '0' ? null : barcode && barcode.replace(/^(\d{8,14})\.0$/, '$1');
}

function nameIn(cells: RowCells): string | null | undefined {
  const name = cells.text('name');
  // An empty name would make the row a variant of the product above it.
  if (name !== null || !cells.written('name') || cells.has('parent') || cells.written('handle')) return name;
  return cells.refuse('name', valueError('Stands for no value. Give the name, or empty the cell'));
}

function costIn(cells: RowCells): number | null | undefined {
  const cost = cells.figure('costPrice');
  if (cost !== 0) return cost;
  cells.warn('costPrice', NO_COST);
  return null;
}

/** Ours, and another program's. */
function idsIn(cells: RowCells, field: string): [own?: string, foreign?: string] {
  const id = cells.text(field);
  if (!id) return [];
  return isOwnId(id.toLowerCase()) ? [id.toLowerCase()] : [undefined, id];
}

function parentIn(cells: RowCells, sku: string | null | undefined): ProductRow['parent'] {
  const parent = cells.text('parent');
  if (!parent || parent === '0' || parent === sku) return undefined;
  return /^id:/i.test(parent) ? { shopId: parent.slice(3).trim() } : { sku: parent };
}

/** All but the options. */
export function readRow(cells: RowCells): ProductRow {
  const [[id, shopId], [variantId, shopVariantId]] = [idsIn(cells, 'id'), idsIn(cells, 'variantId')];
  const sku = cells.text('sku');
  const parent = parentIn(cells, sku);
  // A product has one category, so any further ones become tags.
  const categories = listIn(cells, 'categories');
  const others = categories?.filter((category) => category !== categories[0]);
  const discontinued = cells.flag('discontinued');
  const { number, problems, isBroken } = cells.start;
  return {
    number,
    problems,
    isBroken,
    role: parent && 'variant',
    id,
    variantId,
    shopId,
    shopVariantId,
    handle: cells.text('handle') ?? cells.text('slug') ?? undefined,
    parent,
    version: (id && cells.figure('version')) || undefined,
    name: nameIn(cells),
    sku,
    barcode: barcodeIn(cells, 'barcode'),
    price: cells.figure('price'),
    costPrice: costIn(cells),
    stockCount: stockIn(cells, 'stockCount') ?? undefined,
    stockChange: cells.figure('stockChange') ?? undefined,
    isAvailable: cells.flag('isAvailable') ?? (discontinued === undefined ? undefined : !discontinued),
    isPublished: cells.flag('isPublished'),
    description: cells.text('description'),
    category: categories ? ((categories[0] as string | undefined) ?? null) : cells.text('category'),
    tags: listIn(cells, 'tags'),
    extraTags: others?.length ? others : undefined,
    images: imagesIn(cells, 'images', cells.text('imageAlt')),
    variantImages: imagesIn(cells, 'variantImage'),
    metadata: cells.json('metadata'),
    variants: cells.json('variants'),
    options: [],
    traits: [],
    variantName: cells.text('variantName'),
    variantSku: cells.text('variantSku'),
    variantBarcode: barcodeIn(cells, 'variantBarcode'),
    variantPrice: cells.figure('variantPrice'),
    variantStock: stockIn(cells, 'variantStock'),
  };
}
