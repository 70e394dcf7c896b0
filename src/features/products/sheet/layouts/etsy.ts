import { createHash } from 'node:crypto';
import { list } from '../../../../sheets/layout.js';
import { assumed, dropped } from '../../../../sheets/warnings.js';
import { MAX_VARIANTS } from '../../variant.input.js';
import type { ProductRow, RowOption } from '../rows/product-row.js';
import { withoutEntities } from './entities.js';
import { wholeProduct } from './item-rows.js';
import type { ProductLayout } from './product-layout.js';
import { NO_TRAITS, optionColumns } from './quirks.js';

const ONE_STOCK = dropped(
  'Is for all the variations together and cannot be split, so it was left out. Give each variant its count',
);
const ONE_PRICE = assumed("Is the listing's only price in the file, so every variant has it");
const SKUS_IN_ORDER = assumed('Has a SKU for each variation, and they were taken to be in the same order');
const SKUS_LEFT_OUT = dropped(
  'Has several SKUs, and nothing shows which is for which variation, so they were left out',
);
const TOO_MANY = dropped(`Has more than ${MAX_VARIANTS} variations, so it is one product without them`);

const OPTIONS = optionColumns(
  3,
  list('VARIATION # NAME, VARIATIONSNAME #, NOM VARIATION #, NOME VARIANTE #'),
  list('VARIATION # VALUES, VARIATIONSWERT #, VALEURS VARIATION #, VALORI VARIANTE #'),
);

const split = (text: string) =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

/** The file has no ids, and often no SKUs, so a listing is known again by its title and first picture. */
const markOf = ({ name, images }: ProductRow) =>
  createHash('sha256')
    .update(JSON.stringify([name, images?.[0]]))
    .digest('base64url');

/** A row is a listing, with each variation's values in one cell and all their SKUs in another. */
export const ETSY: ProductLayout = {
  name: 'Etsy',
  signatures: [
    [
      list('TITLE, TITEL, TITRE, TITOLO, TÍTULO'),
      list('CURRENCY_CODE, WÄHRUNGSCODE, CODE_DEVISE'),
      [/^(image|bild|immagine|imagen)1$/, ...list('VARIATION 1 VALUES, MATERIALS')],
    ],
  ],
  names: {
    ...NO_TRAITS,
    id: ['LISTING_ID'],
    sku: list('SKU, BESTANDSEINHEIT'),
    images: [/^(image|bild|immagine|imagen)\d+$/],
  },
  columns: OPTIONS,
  cells: Object.fromEntries(
    ['name', 'description', 'tags', ...Object.keys(OPTIONS)].map((field) => [field, withoutEntities]),
  ),
  convert(row, cells) {
    const skus = split(row.sku ?? '');
    const product = {
      ...wholeProduct(row),
      shopId: row.shopId ?? markOf(row),
      sku: skus.length > 1 ? undefined : row.sku,
    };
    const choices = row.options.map(({ name, value }) =>
      [...new Set(split(value))].map((each) => ({ name, value: each })),
    );
    const count = choices.reduce((total, values) => total * values.length, 1);
    const isInOrder =
      count <= MAX_VARIANTS && skus.length === count && choices.some(({ length }) => length === count);
    if (skus.length > 1) cells.warn('sku', isInOrder ? SKUS_IN_ORDER : SKUS_LEFT_OUT);
    if (count > MAX_VARIANTS) cells.warn(undefined, TOO_MANY);
    if (count < 2 || count > MAX_VARIANTS) return product;

    if (row.stockCount) cells.warn('stockCount', ONE_STOCK);
    cells.warn('price', ONE_PRICE);
    const variants = choices
      .reduce<RowOption[][]>(
        (all, values) => all.flatMap((options) => values.map((value) => [...options, value])),
        [[]],
      )
      .map((options, index): ProductRow => {
        const sku = isInOrder ? skus[index] : undefined;
        return { number: row.number, problems: [], role: 'variant', sku, options, traits: [] };
      });
    return [{ ...product, stockCount: undefined }, ...variants];
  },
};
