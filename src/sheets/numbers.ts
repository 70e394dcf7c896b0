import type { Issue } from '../validation/problem.js';
import type { Spellings } from './convention.js';

export type DecimalMark = 'POINT' | 'COMMA';

const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3}|kr\.?|zł|Kč|Ft|Fr\.|lei|руб\.?|円)`;
const DECORATION = new RegExp(
  String.raw`^([+\-−]?)\s*(?:${CURRENCY}\s*)?([+\-−]?)(.*?)(?:[.,]-{1,2})?\s*${CURRENCY}?$`,
  'u',
);

function pattern(decimal: string, group: string): RegExp {
  // Groups of two are India's, as in 1,23,456.
  const whole = String.raw`\d*|[1-9]\d{0,2}(?:[${group}]\d{3})+|[1-9]\d?(?:[${group}]\d{2})+[${group}]\d{3}|[1-9]\d{0,2}(?:[\s'’]\d{3})+`;
  return new RegExp(String.raw`^(?=.*\d)(${whole})(?:[${decimal}](\d*))?([eE][+-]?\d{1,2})?$`);
}

const PATTERNS = { POINT: pattern('.', ','), COMMA: pattern(',', '.') };
const MAX_LENGTH = 40;

function readNumber(cell: string, mark: DecimalMark): number | undefined {
  if (cell.length > MAX_LENGTH) return undefined;
  if (/^\d+$/.test(cell)) return Number(cell);
  // Accountants write a negative amount in brackets.
  const [, signBefore, signAfter, digits = ''] =
    DECORATION.exec(cell.normalize('NFKC').replace(/^\((.*)\)$/, '-$1')) ?? [];
  const [matched, whole = '', fraction = '', exponent = ''] = PATTERNS[mark].exec(digits) ?? [];
  if (!matched || whole + fraction === '') return undefined;
  const value = Number(`0${whole.replace(/\D/g, '')}.${fraction}0${exponent}`);
  return /[-−]/.test(`${signBefore}${signAfter}`) ? 0 - value : value;
}

export function numberSpellings(unreadable: Issue): Spellings<DecimalMark, number> {
  return {
    option: 'decimal',
    styles: ['POINT', 'COMMA'],
    names: { POINT: 'a decimal point', COMMA: 'a decimal comma' },
    read: readNumber,
    unreadable,
  };
}
