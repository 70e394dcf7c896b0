import { headerKey } from '../../../../sheets/layout.js';
import type { Sheet } from '../../../../sheets/sheet.js';
import { assumed, dropped } from '../../../../sheets/warnings.js';

/** Gives a header with several meanings the one that its cells have, and drops the columns that are of no use. */
export function settleColumns(sheet: Sheet, ownIds: { id: boolean; variantId: boolean }): void {
  const isFromShop = sheet.header.layout !== undefined;
  // Any list can number its rows, so only a known shop's ids are worth anything, or those that rows refer to.
  if (!ownIds.id && !isFromShop && !sheet.has('parent')) sheet.ignore('id');
  if (!ownIds.variantId && !isFromShop) sheet.ignore('variantId');
  if (!ownIds.id) sheet.ignore('version');
  if (sheet.has('handle')) sheet.ignore('slug');
  if (sheet.has('category')) sheet.ignore('categories');

  const available = sheet.guessed('isAvailable');
  if (
    available &&
    available.numbersAboveOne > 0 &&
    !/a[ck]?t+i[vf]|enabled/.test(headerKey(available.header))
  ) {
    if (!sheet.has('stockCount')) {
      sheet.share('isAvailable', 'stockCount');
      sheet.warnOfColumn(
        'stockCount',
        assumed(`Was read from "${available.header}", which holds counts rather than yes or no`),
      );
    } else if (!isFromShop) {
      const msg = `Was not read from "${available.header}", which holds counts too. To change that, use the map option (--map '${available.header}=stockCount')`;
      sheet.warnOfColumn('stockCount', assumed(msg));
    }
    sheet.ignore('isAvailable');
  }
  if (
    !sheet.has('isAvailable') &&
    /^(published|visible)$/.test(headerKey(sheet.guessed('isPublished')?.header ?? ''))
  )
    sheet.share('isPublished', 'isAvailable');
  if (sheet.has('isAvailable')) sheet.ignore('discontinued');

  // "Received" may hold dates, and beside a count it is how that count came about.
  const change = sheet.guessed('stockChange');
  if (change && headerKey(change.header) !== 'stockchange') {
    const hasCount = sheet.has('stockCount') || sheet.has('variantStock');
    if (hasCount || (change.numbers === 0 && (change.dates > 0 || change.flags > 0)))
      sheet.ignore('stockChange');
    if (hasCount && change.hasValues)
      sheet.warnOfColumn(
        'stockChange',
        dropped(
          `"${change.header}" was not added, because the file also sets the stock. To add it instead, map the stock column to ignore`,
        ),
      );
  }

  const images = sheet.guessed('images');
  if (
    images &&
    images.texts > 0 &&
    images.links === 0 &&
    !/^(product)?image(s|urls?|src)?$/.test(headerKey(images.header))
  ) {
    sheet.ignore('images');
    sheet.warnOfColumn('images', dropped(`"${images.header}" was not read, because it holds no URLs`));
  }
  if (!sheet.has('images')) sheet.ignore('imageAlt', 'variantImage');
}
