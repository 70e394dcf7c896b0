import { type Correction, list } from '../../../../sheets/layout.js';
import { assumed, dropped } from '../../../../sheets/warnings.js';
import { fromHundredths, toHundredths } from '../../../../validation/money.js';
import { valueError } from '../../../../validation/problem.js';
import { variantPart, wholeProduct } from './item-rows.js';
import type { ProductLayout } from './product-layout.js';
import { asList, NO_TRAITS, optionColumns, stockWords } from './quirks.js';

const MEDIA = 'https://static.wixstatic.com/media/';
const SWATCH = /^(#[\da-fA-F]{3,8}|(rgb|RGB)a?\([^)]*\)|[a-z]+):(?=\S)/;

const NO_VARIANTS = dropped('Has options but no variant rows, so it is one product without them');
const NO_BASE = valueError("Adds to its product's price, but the product's row is not in the file");

const mediaUrls: Correction = (text, warn) =>
  text
    .split(';')
    .map((name) => name.trim())
    .map((name) => {
      if (!/^[\da-z]+_[\w~.]+$/i.test(name)) return name;
      warn(assumed(`Names pictures in Wix's media library, which were taken to be under ${MEDIA}`));
      return MEDIA + name;
    })
    .join(' ');

/** A product's row is followed by its variants', and in the newer form by its pictures', all with its handle. */
export const WIX: ProductLayout = {
  name: 'Wix',
  signatures: [[['handleId', 'handle'], 'fieldType']],
  names: {
    ...NO_TRAITS,
    id: list('handleId, handle'),
    handle: [],
    description: list('description, plainDescription'),
    categories: list('collection, categorySlugs'),
    isPublished: ['visible'],
    images: list('productImageUrl, media'),
    imageAlt: ['mediaAltText'],
  },
  columns: {
    rowType: { kind: 'text', names: ['fieldType'] },
    surcharge: { kind: 'money', names: ['surcharge'] },
    ...optionColumns(6, ['productOptionName#'], list('productOptionDescription#, productOptionChoices#')),
  },
  cells: {
    stockCount: stockWords(/^in_?stock$/i, /^out_?of_?stock$/i),
    categories: asList((text) => text.split(';')),
    images: mediaUrls,
  },
  note: (row, cells, notebook) =>
    notebook.set(`${cells.written('rowType').toLowerCase()} ${row.shopId}`, row.price ?? 0),
  convert(row, cells, notebook) {
    const { number, problems, shopId, images } = row;
    const type = cells.written('rowType').toLowerCase();
    if (type === 'media') return { number, problems, role: 'image', shopId, images, options: [], traits: [] };
    if (type !== 'variant') {
      const hasVariants = notebook.get(`variant ${shopId}`) !== undefined;
      if (row.options.length > 0 && !hasVariants) cells.warn(undefined, NO_VARIANTS);
      // Some shops price a product at 0, and each variant by its surcharge alone.
      return wholeProduct(
        hasVariants ? { ...row, price: row.price || undefined, stockCount: undefined } : row,
      );
    }
    const [base, surcharge] = [notebook.get<number>(`product ${shopId}`), cells.figure('surcharge')];
    if (surcharge && base === undefined) cells.refuse('surcharge', NO_BASE);
    const price =
      row.price ??
      (base || surcharge
        ? fromHundredths(toHundredths(base ?? 0) + toHundredths(surcharge ?? 0))
        : undefined);
    const options = row.options.map((option) => ({ ...option, value: option.value.replace(SWATCH, '') }));
    return variantPart({ ...row, price, options, isAvailable: row.isPublished }, { shopId });
  },
};
