import { expect } from 'vitest';
import { startApp } from '../../support/app.js';
import { briefly, download } from '../../support/client.js';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';

export const lines = (...rows) => rows.join('\n');

export const SHOPIFY =
  'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price,Variant Inventory Qty';
export const WOO =
  'ID,Type,SKU,Name,Published,Stock,Regular price,Parent,Attribute 1 name,Attribute 1 value(s)';

export const KETTLES = lines(
  SHOPIFY,
  'kettle,Kettle,Volume,1 l,K-1,30.00,2',
  'kettle,,,2 l,K-2,35.00,3',
  'kettle,,,3 l,K-3,30.00,4',
  'whisk,Whisk,Title,Default Title,W,7.00,5',
);
export const [KETTLE, WHISK] = ['Kettle 30: 1 l K-1 30 x2, 2 l K-2 35 x3, 3 l K-3 30 x4', 'Whisk W 7 x5'];

const inWords = ({ name, sku, price, stockCount }) =>
  [name, sku, price, stockCount !== undefined && `x${stockCount}`].filter(Boolean).join(' ');

/** A store with these files imported, and short ways to import more and to see what it has. */
export async function shopWith(...files) {
  const app = await startApp();
  const shop = Object.assign(app, {
    /** The report of an import that must succeed, with its warnings in short. */
    async load(csv, options) {
      const report = await app.upload('products', csv, options);
      expect(report.detail).toBeUndefined();
      return { ...report, warned: briefly(report.warnings) };
    },
    refused: async (csv, options) => briefly((await app.upload('products', csv, options)).detail ?? []),
    /** Each product as "name sku price xCount", or as "name sku price: variant, variant". */
    async shelf() {
      const products = await app.all(
        'products',
        'name sku price stockCount variants { name sku price stockCount }',
      );
      return products.map(({ variants, stockCount, ...product }) =>
        variants.length > 0
          ? `${inWords(product)}: ${variants.map(inWords).join(', ')}`
          : inWords({ ...product, stockCount }),
      );
    },
    move: (sku, by) => app.get(`mutation { adjustStock(changes: { sku: "${sku}", by: ${by} }) { id } }`),
    /** The export's rows, with their `variants` cells parsed. */
    async exported() {
      const file = await download(
        await app.get('mutation { exportProducts(overwrite: true) { downloadUrl } }'),
      );
      return parse(file, { columns: true }).map((row) => ({
        ...row,
        variants: JSON.parse(row.variants || '[]'),
      }));
    },
  });
  for (const file of files) await shop.load(file);
  return shop;
}

export const csvOf = (rows) => stringify(rows, { header: true });
