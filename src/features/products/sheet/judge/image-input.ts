import { assumed } from '../../../../sheets/warnings.js';
import { isObject } from '../../../../validation/object-rules.js';
import { rowsOf } from '../product.draft.js';
import { speaksFully } from './product-input.js';
import type { Reading } from './reading.js';

const KEPT = assumed(
  "Lists only some of the product's pictures, and the others stay. To remove them, set missingVariants to REMOVE",
);

const urlOf = (image: unknown) => (isObject(image) ? image.url : image);

function listedImages({ draft }: Reading): { image: unknown; row: number }[] {
  const listed: { image: unknown; row: number }[] = [];
  const rows = rowsOf(draft);
  for (const field of ['images', 'variantImages'] as const) {
    for (const row of rows) {
      if (!row[field]?.length) continue;
      // Variant rows often repeat a picture that the product already has.
      const known = new Set(listed.map(({ image }) => urlOf(image)));
      for (const image of row[field]) if (!known.has(urlOf(image))) listed.push({ image, row: row.number });
    }
  }
  return listed;
}

export interface ImageTerms {
  /** Some of the product's variants have no row, and their rows may be the ones with the other pictures. */
  isPartial: boolean;
  /** Each picture has a row, so a file may have just some of them. */
  mayLackRows: boolean;
}

/** The product's pictures, and the row of each. Undefined where they stay. */
export function imageInput(reading: Reading, { isPartial, mayLackRows }: ImageTerms) {
  const stored = reading.stored?.images ?? [];
  const listed = listedImages(reading);
  const isWholeList = speaksFully(reading) && reading.head?.images !== undefined && !isPartial;
  if (listed.length === 0 && !isWholeList) return undefined;
  for (const entry of listed) {
    const { image } = entry;
    if (isObject(image) && image.alt === undefined)
      entry.image = { ...image, alt: stored.find(({ url }) => url === image.url)?.alt };
  }
  const isStored = ({ image }: { image: unknown }) => stored.some(({ url }) => url === urlOf(image));
  const isSubset = mayLackRows && listed.length < stored.length && listed.every(isStored);
  if (isWholeList && !isSubset) return listed;
  if (isWholeList) reading.warn(reading.row, 'images', KEPT);
  return [
    ...stored.map(
      (image) => listed.find((each) => urlOf(each.image) === image.url) ?? { image, row: reading.row },
    ),
    ...listed.filter((entry) => !isStored(entry)),
  ];
}
