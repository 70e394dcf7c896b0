import { addDays, nextDay, startOfDay } from '../../config/time-zone.js';

export type PeriodName = 'DAY' | 'WEEK' | 'MONTH';

export const MAX_PERIODS = 1200;

const firstOfMonth = (day: string) => `${day.slice(0, -2)}01`;

const CALENDAR: Record<PeriodName, { startOf(day: string): string; next(start: string): string }> = {
  DAY: { startOf: (day) => day, next: nextDay },
  WEEK: {
    startOf: (day) => addDays(day, -((new Date(day).getUTCDay() + 6) % 7)),
    next: (start) => addDays(start, 7),
  },
  MONTH: { startOf: firstOfMonth, next: (start) => firstOfMonth(addDays(start, 31)) },
};

export interface Span {
  from: string;
  to: string;
  by: PeriodName;
}

/** The first day of each period that the span touches. It stops at one more than are allowed. */
export function periodStarts({ from, to, by }: Span): string[] {
  const calendar = CALENDAR[by];
  const last = calendar.startOf(to);
  const starts = [calendar.startOf(from)];
  while (starts.at(-1) !== last && starts.length <= MAX_PERIODS)
    starts.push(calendar.next(starts.at(-1) as string));
  return starts;
}

/** The moments between the periods, and at both ends, where the span cuts them short. */
export function boundsOf(starts: string[], { from, to }: Span, timeZone: string): number[] {
  return [from, ...starts.slice(1), nextDay(to)].map((day) => startOfDay(day, timeZone));
}
