import { type ColumnSpec, type HeaderName, list, type Vocabulary } from '../../../sheets/layout.js';
import { TRANSLATIONS } from './headers/index.js';
import { LAYOUTS } from './layouts/index.js';
import { PRODUCT_EXPORTER } from './product.export.js';
import { PRICE_COLUMN, STOCK_COLUMN } from './rows/figure-columns.js';

const numbered = (...numbers: number[]) =>
  numbers.flatMap((n): [string, ColumnSpec][] => {
    const first = (...names: HeaderName[]) => (n === 1 ? names : []);
    return [
      [
        n === 1 ? 'optionName' : `option${n}Name`,
        { kind: 'text', names: [`Option ${n} name`, `Option name ${n}`] },
      ],
      [
        `option${n}`,
        {
          kind: 'text',
          standsAlone: true,
          names: [`Option ${n} value`, `Option value ${n}`, ...first('Option value', 'Option')],
        },
      ],
    ];
  });

/** The keys are the fields that `map` takes. Other languages' headers are in headers/, and shops' in layouts/. */
const COLUMNS: Record<string, ColumnSpec> = {
  id: { kind: 'code', isLabel: true, names: list('Product id, UUID') },
  handle: { kind: 'code', isLabel: true },
  slug: { kind: 'code', isLabel: true, takesFirstTwin: true },
  parent: { kind: 'code', names: ['Parent SKU'] },
  version: { kind: 'integer', takesFirstTwin: true },
  name: {
    kind: 'text',
    isLabel: true,
    names: list('Title, Product name, Product title, Item name, Product, Item'),
  },
  price: {
    ...PRICE_COLUMN,
    names:
      list(`Regular price, Unit price, Retail price, Selling price, Product price, Sales price, List price,
      Default price, Sale price, Price each, Price per unit, Price incl VAT, Price inc VAT, Price incl tax,
      Price cents, Price in cents, New price`),
  },
  // Not "Wholesale price": to some shops that is a cost, and to others what resellers pay.
  costPrice: {
    kind: 'money',
    names: list('Cost, Cost per item, Unit cost, Purchase price, Standard cost, Cost of goods, Cost cents'),
  },
  sku: {
    kind: 'code',
    isLabel: true,
    names:
      list(`Product SKU, Item SKU, Product code, Product code/SKU, Item code, Reference, Internal reference,
      Item number, Article number, Part number, Product number, Stock code, Code, SKU code, Item no, Article no,
      Part no`),
  },
  barcode: {
    kind: 'code',
    isLabel: true,
    takesFirstTwin: true,
    names: list('Bar code, GTIN, EAN, EAN13, EAN code, UPC, UPC code, UPC/EAN, EAN/UPC, ISBN, ISBN13'),
  },
  description: {
    kind: 'text',
    names: list('Body, Body HTML, Product description, Long description, Short description'),
  },
  category: { kind: 'text', names: list('Category name, Product category') },
  categories: { kind: 'text' },
  tags: { kind: 'text', names: ['Tag', /^producttags$/, 'Keywords', 'Labels', /^tags?\d+$/] },
  stockCount: {
    ...STOCK_COLUMN,
    lookalikes: [
      /^(new|updated|actual|neuer?|nouveau|nuevo)(stock|qty|quantity|inventory|count|bestand)/,
      'Count',
    ],
    names:
      list(`Stock, Qty, Quantity, Stock quantity, Stock qty, Units in stock, Quantity in stock, Inventory,
      Inventory quantity, Inventory qty, Stock level, Current stock, Current stock level, On hand, Quantity on hand,
      Qty on hand, In stock, Stock on hand, Qty in stock, Available quantity, Quantity available, Qty available,
      Available stock, Counted, Counted quantity, Quantity counted, Physical count`),
  },
  stockChange: {
    kind: 'integer',
    takesFirstTwin: true,
    names: list(
      'Adjustment, Stock adjustment, Quantity change, Qty change, Received, Quantity received, Qty received',
    ),
  },
  isAvailable: { kind: 'flag', names: list('Available, Active, Is active, Enabled') },
  isPublished: { kind: 'flag', names: list('Published, Visible') },
  discontinued: { kind: 'flag' },
  images: {
    kind: 'text',
    standsAlone: true,
    names: [
      ...list('Image URLs, Image src, Image URL, Product image URL, Image, Image link'),
      /^image(url)?\d+(url)?$/,
    ],
  },
  imageAlt: { kind: 'text', names: list('Image alt text, Alt text') },
  metadata: { kind: 'text' },
  variants: { kind: 'text' },
  variantId: { kind: 'code', takesFirstTwin: true },
  variantName: {
    kind: 'text',
    standsAlone: true,
    names: list('Variant, Variant title, Variation, Variation name'),
  },
  variantSku: { kind: 'code', standsAlone: true },
  variantBarcode: { kind: 'code', takesFirstTwin: true },
  variantPrice: PRICE_COLUMN,
  variantStock: {
    ...STOCK_COLUMN,
    names: list('Variant stock count, Variant qty, Variant quantity, Variant inventory qty'),
  },
  variantImage: { kind: 'text', names: ['Variant image URL'] },
  ...Object.fromEntries(numbered(1, 2, 3)),
  color: { kind: 'text', standsAlone: true, names: ['Colour'] },
  size: { kind: 'text', standsAlone: true },
};

export const PRODUCT_VOCABULARY: Vocabulary = {
  columns: COLUMNS,
  translations: TRANSLATIONS,
  layouts: LAYOUTS,
  exported: Object.values(PRODUCT_EXPORTER.columns).map(({ header }) => header),
};
