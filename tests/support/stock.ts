import { ADDRESS } from './client.js';
import * as op from './generated/operations.js';

export const ADJUST = `mutation ($changes: [StockChange!]!, $note: String) {
  adjustStock(changes: $changes, note: $note) { sku change stockCount cause note } }`;

export const size = (value) => [{ name: 'Size', value }];

export const addShirt = (app, fields) =>
  app.addProduct({
    name: 'Shirt',
    sku: 'SHIRT',
    variants: [
      { name: 'S', sku: 'SHIRT-S', barcode: '4006381333931', stockCount: 5, options: size('S') },
      { name: 'L', sku: 'SHIRT-L', price: 12, stockCount: 30, options: size('L') },
    ],
    ...fields,
  });

export const order = (client, userId, ...items) =>
  client.send(op.CreateOrderDocument, { input: { userId, items, shippingAddress: ADDRESS } });

/** The whole ledger, each movement as "sku cause change count". */
export const ledgerOf = async (app) =>
  (await app.all('stockMovements', 'sku cause change stockCount')).map((movement) =>
    Object.values(movement).join(' '),
  );
