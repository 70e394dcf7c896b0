import { plainKey } from '../validation/text-keys.js';
import type { Spellings } from './cells/convention.js';

export type DateOrder = 'DMY' | 'MDY';

// How each month starts in English, German, French, Spanish, Italian, Dutch and Portuguese, without accents.
const MONTHS = [
  'jan|ene|gen',
  'feb|fev',
  'mar|mrz|maa|mrt',
  'apr|avr|abr',
  'may|mai|mag|mei',
  'jun|juin|giu',
  'jul|juil|lug',
  'aug|aou|ago',
  'sep|set',
  'oct|okt|ott|out',
  'nov',
  'dec|dez|dic',
].map((starts) => new RegExp(`^(${starts})[a-z]*$`));
const TIME = /[T\s]+\d{1,2}:\d\d(:\d\d(\.\d+)?)?\s*([AP]M)?\s*(Z|UTC|[+-]\d\d:?\d\d)?$/i;
const DAY_MS = 86_400_000;
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);

function isoDate(yearText: string, month: number, day: number): string | undefined {
  let year = Number(yearText);
  // These are dates of birth, so a two-digit year is the latest one that is not in the future.
  if (yearText.length === 2) year += year + 2000 > new Date().getUTCFullYear() ? 1900 : 2000;
  const date = new Date(Date.UTC(year, month - 1, day));
  return year >= 1000 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.toISOString().slice(0, 10)
    : undefined;
}

function readDate(cell: string, order: DateOrder): string | undefined {
  if (cell.length > 60) return undefined;
  const text = cell.replace(TIME, '');
  // A spreadsheet's day number, which is what a date without its format is saved as.
  if (/^\d{5}$/.test(text)) return new Date(SERIAL_EPOCH + Number(text) * DAY_MS).toISOString().slice(0, 10);
  const parts = /^\d{8}$/.test(text)
    ? [text.slice(0, 4), text.slice(4, 6), text.slice(6)]
    : text
        .replace(/(?<=\d)(st|nd|rd|th|er)\b|\bde\b/gi, '')
        .split(/[\s,./-]+/)
        .filter(Boolean);
  const [a = '', b = '', c = ''] = parts;
  if (parts.length !== 3) return undefined;

  const named = (part: string) =>
    /^\d/.test(part) ? 0 : MONTHS.findIndex((month) => month.test(plainKey(part))) + 1;
  if (/^\d{4}$/.test(a)) return isoDate(a, named(b) || Number(b), Number(c));
  if (!/^(\d\d){1,2}$/.test(c)) return undefined;
  if (named(a)) return isoDate(c, named(a), Number(b));
  if (named(b)) return isoDate(c, named(b), Number(a));
  return order === 'DMY' ? isoDate(c, Number(b), Number(a)) : isoDate(c, Number(a), Number(b));
}

/** Dates are read as `YYYY-MM-DD`. */
export const DATE_SPELLINGS: Spellings<DateOrder, string> = {
  option: 'dateOrder',
  styles: ['DMY', 'MDY'],
  names: { DMY: 'the day first', MDY: 'the month first' },
  read: readDate,
  unreadable: {
    type: 'date_parsing',
    msg: 'Must be a date, such as 1990-03-25',
    ctx: { error: 'not a date' },
  },
};
