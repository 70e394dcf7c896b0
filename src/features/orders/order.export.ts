import { sql } from 'kysely';
import { type ExportColumn, type Exporter, STAMP_COLUMNS } from '../records/exporter.js';
import type { Address } from '../users/user.type.js';
import { ORDERS } from './order.listing.js';
import { orderConditions } from './order.queries.js';

const ADDRESS_PARTS: Record<string, keyof Address> = {
  NAME: 'name',
  STREET: 'street',
  CITY: 'city',
  STATE: 'state',
  POSTAL_CODE: 'postalCode',
  COUNTRY: 'country',
  PHONE: 'phone',
};

function addressColumns(which: 'shipping' | 'billing'): Record<string, ExportColumn> {
  // A row asks for each part of the same address in turn.
  let last: [json: string, address: Address] | undefined;
  const parsed = (json: string) =>
    (last = last?.[0] === json ? last : [json, JSON.parse(json) as Address])[1];
  return Object.fromEntries(
    Object.entries(ADDRESS_PARTS).map(([name, part]) => [
      `${which.toUpperCase()}_${name}`,
      {
        header: which + part.replace(/^./, (first) => first.toUpperCase()),
        source: `${which}_address`,
        kind: 'text',
        text: (json) => parsed(json)[part] ?? '',
      },
    ]),
  );
}

const DEFAULT_COLUMNS: Record<string, ExportColumn> = {
  NUMBER: { header: 'number', source: 'number', kind: 'integer' },
  DATE: { header: 'date', source: 'created_at', kind: 'day' },
  STATUS: { header: 'status', source: 'status', kind: 'text' },
  USER_NAME: { header: 'userName', source: 'user_name', kind: 'text' },
  USER_EMAIL: { header: 'userEmail', source: 'user_email', kind: 'text' },
  SKU: { header: 'sku', source: 'sku', kind: 'text' },
  NAME: { header: 'name', source: 'name', kind: 'text' },
  VARIANT_NAME: { header: 'variantName', source: 'variant_name', kind: 'text' },
  QUANTITY: { header: 'quantity', source: 'quantity', kind: 'integer' },
  UNIT_PRICE: { header: 'unitPrice', source: 'unit_price', kind: 'hundredths' },
  TOTAL: { header: 'total', source: 'item_total', kind: 'hundredths' },
  NOTE: { header: 'note', source: 'note', kind: 'text' },
  ...addressColumns('shipping'),
  CREATED_AT: STAMP_COLUMNS.CREATED_AT,
  ID: STAMP_COLUMNS.ID,
};

/** A row per item, from what the order itself kept. */
export const ORDER_EXPORTER: Exporter = {
  listing: ORDERS,
  conditions: orderConditions,
  toRows: (orders) =>
    orders
      .innerJoin('order_items', (join) => join.on(sql<boolean>`order_id = id`))
      .orderBy(sql.ref('position')),
  columns: {
    ...DEFAULT_COLUMNS,
    // Not a default: it repeats on each of an order's rows, so its sum would be wrong.
    ORDER_TOTAL: { header: 'orderTotal', source: 'total', kind: 'hundredths' },
    ...addressColumns('billing'),
    USER_ID: { header: 'userId', source: 'user_id', kind: 'text' },
    PRODUCT_ID: { header: 'productId', source: 'product_id', kind: 'text' },
    VARIANT_ID: { header: 'variantId', source: 'variant_id', kind: 'text' },
    ...STAMP_COLUMNS,
  },
  computed: { item_total: () => 'unit_price * quantity' },
  defaultColumns: Object.keys(DEFAULT_COLUMNS),
};
