import { expect, test } from 'vitest';
import { dayOf, nextDay, startOfDay } from '../../src/config/time-zone.js';

test.each([
  ['UTC', '0001-01-01', '0001-01-01T00:00:00.000Z'],
  ['Asia/Kathmandu', '2024-06-01', '2024-05-31T18:15:00.000Z'],
  ['Europe/Berlin', '2024-03-31', '2024-03-30T23:00:00.000Z'],
  ['Europe/Berlin', '2024-04-01', '2024-03-31T22:00:00.000Z'],
  // No midnight: the day starts at one o'clock.
  ['America/Santiago', '2024-09-08', '2024-09-08T04:00:00.000Z'],
  // The day before has its last hour twice.
  ['America/Santiago', '2024-04-07', '2024-04-07T04:00:00.000Z'],
  // Two midnights.
  ['America/Havana', '2024-11-03', '2024-11-03T04:00:00.000Z'],
  // The day was left out, so it starts where the next one does.
  ['Pacific/Apia', '2011-12-30', '2011-12-30T10:00:00.000Z'],
  ['Pacific/Apia', '2011-12-31', '2011-12-30T10:00:00.000Z'],
  ['America/New_York', '1800-01-01', '1800-01-01T04:56:02.000Z'],
  ['Asia/Tokyo', nextDay('9999-12-31'), '9999-12-31T15:00:00.000Z'],
])('in %s, %s starts at %s', (zone, day, moment) => {
  expect(new Date(startOfDay(day, zone)).toISOString()).toBe(moment);
});

test.each(['America/Havana', 'Africa/Cairo', 'Australia/Lord_Howe', 'Pacific/Kiritimati'])(
  'every day of a year in %s starts where the calendar turns',
  (timeZone) => {
    const calendar = new Intl.DateTimeFormat('sv', { timeZone });
    for (let day = '2024-01-01'; day < '2025'; day = nextDay(day)) {
      const start = startOfDay(day, timeZone);
      expect([calendar.format(start), dayOf(start, timeZone)]).toEqual([day, day]);
      expect(nextDay(calendar.format(start - 1))).toBe(day);
    }
  },
);
