/** A number as it is written, apart from the currency or unit around it. */
export interface Figure {
  digits: string;
  /** Empty where there is none. */
  unit: string;
}

const MAX_LENGTH = 40;
const WORD = String.raw`[\p{L}\p{Sc}][\p{L}\p{Sc}./²³ ]*?`;
const PARTS = new RegExp(
  String.raw`^([+-]?)\s*(${WORD})??\s*([+-]?)((?<!\p{L})[.,]\d+|\d(?:[\d.,'’\s]*\d)?(?:[eE][+-]?\d+)?)(?:[.,]-{0,2}|\s*/[-=])?\s*(/?\s*${WORD})?$`,
  'u',
);

export function figureIn(cell: string): Figure | undefined {
  if (cell.length > MAX_LENGTH) return undefined;
  if (/^\d+(\.\d+)?$/.test(cell)) return { digits: cell, unit: '' };
  const text = cell
    .normalize('NFKC')
    .replace(/[\u200e\u200f]/g, '')
    .replace(/[−‒–—]/g, '-')
    // Accountants write a negative amount in brackets, and the French 12€50.
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^(\d+)€(\d\d)$/, '$1,$2 €');
  const [matched, signBefore, before = '', signAfter, digits, after = ''] = PARTS.exec(text) ?? [];
  if (!matched || (signBefore && signAfter)) return undefined;
  return { digits: `${signBefore}${signAfter}${digits}`, unit: `${before} ${after}`.trim() };
}

const CODES = new Set([...Intl.supportedValuesOf('currency'), 'RMB', 'NIS', 'NTD', 'SFR']);
const SIGN =
  /^([A-Z]{0,3}\p{Sc}[A-Z]{0,2}|euros?|dollars?|[dns]?kr|zł|Kč|Ft|s?Fr|lei|руб|лв|грн|円|元|원|Rs|Rp|RM|R|TL|S\/|KSh)\.?$/iu;
const CENTS = /^(¢|c|cts?\.?|cents?|p|pence)$/;
const EACH = /(\/\s*|\bper |\b)(each|ea|pc|piece|unit|stk|stück)\.?$/i;

export const isCents = (unit: string) => CENTS.test(unit);

/** Also `US $`, `$ CAD` and `€ each`. */
export const isCurrency = (unit: string) =>
  unit
    .replace(EACH, '')
    .split(' ')
    .every(
      (word) => !word || SIGN.test(word) || CODES.has(word.toUpperCase()) || /^(US|CA|AU|NZ)$/.test(word),
    );

export const PIECES =
  /^(x|pcs?|pce|pces|pi[eè]ces?|ea|each|units?|items?|nos|qty|in stock|st|stk|stck|st[uü]ck|stuks?|u|un|und|unid|uds?|unit[eéà]s?|unidad(es)?|unidade|pzs?|pzas?|piezas?|pezz[io]|p[cç]s?|pe[cç]as?|szt|ks|шт|個|个)\.?$/i;
