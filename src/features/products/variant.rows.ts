import type { VariantRow } from '../../db/tables/products.js';
import { fromHundredths, toHundredths } from '../../validation/money.js';
import { caseKey } from '../../validation/text-keys.js';
import type { Option, Variant } from './variant.type.js';

export const VARIANT_COLUMNS = [
  'id',
  'name',
  'options',
  'sku',
  'barcode',
  'price',
  'own_price',
  'stock_count',
  'is_available',
] as const;

export type VariantColumns = Pick<VariantRow, (typeof VARIANT_COLUMNS)[number]>;

// Shared by all records, because a page would otherwise make hundreds of them for nobody to read.
const UNREAD_LIST = Object.freeze([]) as never[];

export const listIn = <Item>(json: string | undefined) => (json ? (JSON.parse(json) as Item[]) : UNREAD_LIST);

export const amountOrNull = (hundredths: number | null) =>
  hundredths === null ? null : fromHundredths(hundredths);
export const hundredthsOrNull = (amount: number | null) => (amount === null ? null : toHundredths(amount));

/** Options hold no control characters, so one key cannot be found inside or across others. */
export const optionKey = ({ name, value }: Option) => `\n${caseKey(name)}\t${caseKey(value)}\n`;

export function toVariant(row: VariantColumns, productId: string): Variant {
  return {
    id: row.id,
    productId,
    name: row.name,
    options: listIn<Option>(row.options),
    sku: row.sku,
    barcode: row.barcode,
    price: fromHundredths(row.price),
    ownPrice: amountOrNull(row.own_price),
    stockCount: row.stock_count,
    isAvailable: row.is_available === 1,
  };
}

export function toVariantRow(variant: Variant, position: number): VariantRow {
  return {
    id: variant.id,
    product_id: variant.productId,
    position,
    name: variant.name,
    sku: variant.sku,
    barcode: variant.barcode,
    own_price: hundredthsOrNull(variant.ownPrice),
    price: toHundredths(variant.price),
    stock_count: variant.stockCount,
    is_available: Number(variant.isAvailable),
    options: JSON.stringify(variant.options),
    sku_key: variant.sku && caseKey(variant.sku),
    options_key: variant.options.map(optionKey).join(''),
  };
}
