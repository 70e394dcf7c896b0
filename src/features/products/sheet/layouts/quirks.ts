import type { ColumnSpec, Correction, HeaderNames } from '../../../../sheets/layout.js';
import { assumed, dropped } from '../../../../sheets/warnings.js';
import { optionField, optionNameField } from '../rows/read-options.js';

// What several shops have in common.

export const OVERSOLD = assumed('Is below zero, and was read as 0');
export const UNCOUNTED = dropped(
  'Is not counted by the shop. A new item gets 0, and a stored one keeps its stock',
);

export const SHARED_STOCK = dropped(
  'Is shared by all the variations, and was left out: here each variant has its own. Give each its count',
);

export const negativeAsZero: Correction = (text, warn) => {
  if (!/^-\d/.test(text)) return text;
  warn(OVERSOLD);
  return '0';
};

/** For a stock column with words for "plenty", and perhaps for "none". */
export const stockWords =
  (uncounted: RegExp, none?: RegExp): Correction =>
  (text, warn) => {
    if (!uncounted.test(text)) return none?.test(text) ? '0' : negativeAsZero(text, warn);
    warn(UNCOUNTED);
    return '';
  };

/** For a yes-or-no column with words of its own. */
export const flagWords =
  (yes: RegExp, no: RegExp): Correction =>
  (text) =>
    yes.test(text) ? 'yes' : no.test(text) ? 'no' : text;

/** For a list that is not simply separated by commas. */
export const asList =
  (split: (text: string) => string[]): Correction =>
  (text) => {
    const items = split(text)
      .map((item) => item.trim())
      .filter(Boolean);
    // One plain item stays as it is, so that a placeholder or an error is still seen as one.
    return items.length < 2 && !/[,;|[\r\n]/.test(items[0] ?? '') ? (items[0] ?? '') : JSON.stringify(items);
  };

export const withPlainCommas = (text: string): string => text.replaceAll('\\,', ',');

/** A comma after a backslash is part of its item. */
export const splitAtCommas = (text: string): string[] => text.split(/(?<!\\),/).map(withPlainCommas);

/** The columns of so many options, whose headers have `#` for the option's number. */
export function optionColumns(count: number, name: string[], value: string[]): Record<string, ColumnSpec> {
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  const spec = (names: string[], n: number): ColumnSpec => ({
    kind: 'text',
    standsAlone: true,
    names: names.map((each) => each.replace('#', String(n))),
  });
  return Object.fromEntries(
    numbers.flatMap((n) => [
      [optionNameField(n), spec(name, n)],
      [optionField(n), spec(value, n)],
    ]),
  );
}

/** For a shop in whose files a header such as "Size" describes a product, and is never an option. */
export const NO_TRAITS: HeaderNames = { color: [], size: [] };
