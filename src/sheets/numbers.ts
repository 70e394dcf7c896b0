import type { Issue } from '../validation/problem.js';
import type { Spellings } from './cells/convention.js';

export type DecimalMark = 'POINT' | 'COMMA';

function pattern(decimal: string, group: string): RegExp {
  // Groups of two are India's, as in 1,23,456.
  const whole = String.raw`\d*|[1-9]\d{0,2}(?:[${group}]\d{3})+|[1-9]\d?(?:[${group}]\d{2})+[${group}]\d{3}|[1-9]\d{0,2}(?:[\s'’]\d{3})+`;
  return new RegExp(String.raw`^([+-]?)(?=.*\d)(${whole})(?:[${decimal}](\d*))?([eE][+-]?\d{1,2})?$`);
}

const PATTERNS = { POINT: pattern('.', ','), COMMA: pattern(',', '.') };

function readNumber(text: string, mark: DecimalMark): number | undefined {
  if (/^\d+$/.test(text)) return Number(text);
  if (/^\d+\.\d\d?$/.test(text)) return mark === 'POINT' ? Number(text) : undefined;
  const [matched, sign, whole = '', fraction = '', exponent = ''] = PATTERNS[mark].exec(text) ?? [];
  if (!matched || whole + fraction === '') return undefined;
  const value = Number(`0${whole.replace(/\D/g, '')}.${fraction}0${exponent}`);
  return sign === '-' ? 0 - value : value;
}

/** For numbers without their currency or unit. */
export function numberSpellings(unreadable: Issue): Spellings<DecimalMark, number> {
  return {
    option: 'decimal',
    styles: ['POINT', 'COMMA'],
    names: { POINT: 'a decimal point', COMMA: 'a decimal comma' },
    read: readNumber,
    unreadable,
  };
}
