import { nextDay, startOfDay } from '../config/time-zone.js';
import type { CreatedBetween } from '../db/conditions.js';
import { SetupError } from '../errors.js';
import { isDay } from '../validation/scalars.js';

export interface DayFlags {
  from?: string;
  to?: string;
}

/** Both days count whole. */
export function createdWithin({ from, to }: DayFlags, timeZone: string): CreatedBetween {
  for (const [flag, day] of Object.entries({ from, to }))
    if (day !== undefined && !isDay(day))
      throw new SetupError(`--${flag} must be a date, such as 2026-03-01.`);
  if (from && to && to < from) throw new SetupError('--to must not be before --from.');
  return {
    createdAfter: from ? new Date(startOfDay(from, timeZone)) : null,
    createdBefore: to ? new Date(startOfDay(nextDay(to), timeZone) - 1) : null,
  };
}
