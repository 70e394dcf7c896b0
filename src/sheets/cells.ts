import { Rejected } from '../validation/rejected.js';

const TRUE =
  /^(1|1[.,]0+|true|t|yes|y|on|x|[✓✔]|active|enabled|published|visible|in stock|ja?|wahr|waar|oui|vrai|s[iíì]|sim|verdade(i?)ro|vero|a[ck]tiv[ao]?|actie?f|att?iv[ao])$/i;
const FALSE =
  /^(0|0[.,]0+|false|f|no|n|off|[✗✘]|inactive|disabled|draft|archived|hidden|unpublished|out of stock|nein|nee|falsch|onwaar|non|faux|n[ãa]o|falso|in(a[ck]tiv[ao]?|actie?f|att?iv[ao]))$/i;

export function readFlag(cell: string): boolean | Rejected {
  if (TRUE.test(cell) || FALSE.test(cell)) return TRUE.test(cell);
  return new Rejected(cell, { type: 'bool_parsing', msg: 'Must be yes or no, true or false, or 1 or 0' });
}

export function readJson(cell: string): unknown {
  try {
    return JSON.parse(cell);
  } catch {
    return new Rejected(cell, {
      type: 'json_invalid',
      msg: 'Must be valid JSON',
      ctx: { error: 'not JSON' },
    });
  }
}

/** A JSON array, or else items between separators. */
export function readList(cell: string, separator = cell.includes(',') ? /[,\r\n]/ : /[;|\r\n]/): unknown[] {
  const json = cell.startsWith('[') ? readJson(cell) : undefined;
  if (Array.isArray(json)) return json;
  return cell
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}

/** Shops put an apostrophe before a code, so that a spreadsheet does not take it for a number. */
export const withoutApostrophe = (text: string): string => text.replace(/^'/, '');
