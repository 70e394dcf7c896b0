import { valueError } from '../../validation/problem.js';
import { Rejected } from '../../validation/rejected.js';
import type { CellType } from '../table.js';
import { assumed, type Warn } from '../warnings.js';

// Without a plus sign or a decimal mark, as in 2E10, it is as likely to be the code itself.
const SCIENTIFIC = /^(\d)(?:[.,](\d+)E\+?|E\+)(\d{2,3})$/i;
const MONTH = '(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)';
const SHORT_DATE = new RegExp(`^(\\d\\d?-${MONTH}|${MONTH}-\\d\\d)$`);
const EXACT_DIGITS = 15;
const REMEDY = 'Format the column as text, and enter it again';

const LOST_DIGITS = valueError(`Has lost digits: a spreadsheet took it for a number. ${REMEDY}`);
const MADE_A_DATE = valueError(`Is a date: a spreadsheet probably made one of what was typed. ${REMEDY}`);
const LIKE_A_DATE = assumed(
  'Was kept as written, but a spreadsheet may have made this date of a code such as 3-1',
);

/** A SKU, barcode or the like, unless a spreadsheet has damaged it. */
export function readCode(text: string, type: CellType | undefined, warn: Warn): string | Rejected {
  if (type === 'date') return new Rejected(text, MADE_A_DATE);
  if (type === 'number' && text.replace(/^0+|\D/g, '').length > EXACT_DIGITS)
    return new Rejected(text, LOST_DIGITS);
  const [matched, first, rest = '', exponent] = SCIENTIFIC.exec(text) ?? [];
  if (SHORT_DATE.test(text)) warn(LIKE_A_DATE);
  if (!matched) return text;
  if (rest.length !== Number(exponent) || rest.length >= EXACT_DIGITS) return new Rejected(text, LOST_DIGITS);
  warn(assumed('Was written out in full, as all its digits are there'));
  return `${first}${rest}`;
}

const NAMED_ADDRESS = /^(?:"[^"]*"|[^<>@]*|([^<>\s]+))\s*<(?:mailto:)?([^<>\s]+)>[,;]?$/i;
const MAX_ADDRESS_CELL = 500;

/** Also the address in `Name <address>`, and in a link. */
export function readEmail(text: string, warn: Warn): string {
  if (text.length > MAX_ADDRESS_CELL || !/<|^mailto:/i.test(text)) return text;
  const [, repeated, inside] = NAMED_ADDRESS.exec(text) ?? [];
  const address = inside ?? /^mailto:([^?\s]+)(\?\S*)?$/i.exec(text)?.[1];
  if (!address || (repeated && repeated !== address)) return text;
  warn(assumed('Only the address inside it was read'));
  return address;
}
