import type { Issue } from './problem.js';

export const NUMERIC_TEXT = /^[+-]?(\d+(\.\d*)?|\.\d+)$/;

export const NOT_MONEY: Issue = { type: 'decimal_type', msg: 'Must be a number or a numeric string' };
export const NOT_NUMERIC: Issue = { type: 'decimal_parsing', msg: 'Must be a decimal number, such as 12.50' };
export const NOT_FINITE: Issue = { type: 'finite_number', msg: 'Must be a finite number' };
const TOO_PRECISE: Issue = {
  type: 'decimal_max_places',
  msg: 'Must have at most 2 decimals',
  ctx: { decimal_places: 2 },
};

export const toHundredths = (amount: number): number => Math.round(amount * 100);
export const fromHundredths = (hundredths: number): number => hundredths / 100;

export function moneyIssue(value: unknown): Issue | undefined {
  if (typeof value === 'string') {
    if (!NUMERIC_TEXT.test(value.trim())) return NOT_NUMERIC;
    // Judged on the digits, because conversion to a number could round the excess away.
    if (/\.\d\d0*[1-9]/.test(value)) return TOO_PRECISE;
  } else if (typeof value !== 'number') {
    return NOT_MONEY;
  }
  const amount = Number(value);
  if (!Number.isFinite(amount)) return NOT_FINITE;
  return Number.isInteger(amount) || fromHundredths(toHundredths(amount)) === amount
    ? undefined
    : TOO_PRECISE;
}

/** The largest possible order. Its hundredths are still exact in a number. */
export const MAX_AMOUNT = 1_000_000_000_000;
