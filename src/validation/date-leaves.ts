import { nextDay, startOfDay } from '../config/time-zone.js';
import type { Leaf } from './leaf.js';
import type { Issue } from './problem.js';
import { DateTime, isDay } from './scalars.js';

const DAY_PATTERN = String.raw`\d{4}-\d\d-\d\d`;
const TIME_PATTERN = String.raw`[Tt]\d\d:\d\d:\d\d(\.\d+)?([Zz]|[+-]\d\d:\d\d)`;

const NOT_DAY_TEXT: Issue = { type: 'date_type', msg: 'Must be a date string' };
const NOT_DAY: Issue = {
  type: 'date_parsing',
  msg: 'Must be a date, such as 2026-03-01',
  ctx: { error: 'expected YYYY-MM-DD' },
};

export const DAY: Leaf = {
  kind: 'leaf',
  holds: 'text',
  wrongType: NOT_DAY_TEXT,
  issueWith(value) {
    if (typeof value !== 'string') return NOT_DAY_TEXT;
    return isDay(value) ? undefined : NOT_DAY;
  },
  read: (value) => value,
  schema: { type: 'string', pattern: `^${DAY_PATTERN}$`, format: 'date' },
};

const NOT_MOMENT_TEXT: Issue = { type: 'datetime_type', msg: 'Must be a date and time string' };
const NOT_MOMENT: Issue = {
  type: 'datetime_parsing',
  msg: 'Must be a date and time, such as 2026-03-01T09:30:00Z, or a date',
  ctx: { error: 'expected RFC 3339' },
};

/** A plain date is read as the first moment of that day in the zone, or as its last. */
export function momentLeaf(timeZone: string, endOfDay: boolean): Leaf {
  return {
    kind: 'leaf',
    holds: 'moment',
    wrongType: NOT_MOMENT_TEXT,
    issueWith(value) {
      if (typeof value !== 'string' && !(value instanceof Date)) return NOT_MOMENT_TEXT;
      try {
        DateTime.parseValue(value);
        return undefined;
      } catch {
        return NOT_MOMENT;
      }
    },
    read(value) {
      if (!isDay(value)) return DateTime.parseValue(value);
      return new Date(endOfDay ? startOfDay(nextDay(value), timeZone) - 1 : startOfDay(value, timeZone));
    },
    schema: { type: 'string', pattern: `^${DAY_PATTERN}(${TIME_PATTERN})?$` },
  };
}
