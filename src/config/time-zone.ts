// A day is written YYYY-MM-DD, and a moment is milliseconds since 1970.
export const DAY_MS = 86_400_000;

const OFFSET = /GMT(?:([+-])(\d\d):(\d\d)(?::(\d\d))?)?$/;
const formats = new Map<string, Intl.DateTimeFormat>();

/** How far the zone's clocks are ahead of UTC at a moment. */
function offsetAt(moment: number, timeZone: string): number {
  if (timeZone === 'UTC') return 0;
  let format = formats.get(timeZone);
  if (!format) {
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    formats.set(timeZone, format);
  }
  const [, sign, hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(format.format(moment)) ?? [];
  return (sign === '-' ? -1000 : 1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

/** What the zone's clocks show at a moment, as the moment at which UTC's show the same. */
export const clockAt = (moment: number, timeZone: string): number => moment + offsetAt(moment, timeZone);

const utcMidnight = (day: string) => Date.parse(`${day}T00:00:00Z`);
const utcDay = (moment: number) => new Date(moment).toISOString().slice(0, -14);

export const dayOf = (moment: number, timeZone: string): string => utcDay(clockAt(moment, timeZone));

export const addDays = (day: string, days: number): string => utcDay(utcMidnight(day) + days * DAY_MS);

export const nextDay = (day: string): string => addDays(day, 1);

/** The first moment of a day: its first midnight, or the moment when the clocks jump over it. */
export function startOfDay(day: string, timeZone: string): number {
  const midnight = utcMidnight(day);
  const byOffsets = [-DAY_MS, DAY_MS].map((away) => midnight - offsetAt(midnight + away, timeZone));
  let [early, late] = [Math.min(...byOffsets), Math.max(...byOffsets)];
  if (clockAt(early, timeZone) >= midnight) return early;
  while (late - early > 1) {
    const middle = Math.floor((early + late) / 2);
    if (clockAt(middle, timeZone) >= midnight) late = middle;
    else early = middle;
  }
  return late;
}
