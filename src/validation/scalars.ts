import { GraphQLError, GraphQLScalarType } from 'graphql';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { moneyIssue } from './money.js';

export const Money = new GraphQLScalarType({
  name: 'Money',
  description:
    "An amount in the store's currency. Takes a number or a numeric string with at most two decimals.",
  parseValue(value) {
    const issue = moneyIssue(value);
    if (issue) throw new GraphQLError(issue.msg);
    return Number(value);
  },
});

export const Json = new GraphQLScalarType({ name: 'JSON', description: 'Any JSON value.' });

/** Records hold milliseconds since 1970; arguments arrive as dates. A plain date is left to the checker, which knows the zone. */
export const DateTime = new GraphQLScalarType({
  name: 'DateTime',
  description: 'A moment in RFC 3339 form, such as 2026-03-01T09:30:00Z. An input may be a plain date.',
  serialize: (moment) => new Date(moment as number).toISOString(),
  parseValue: (value) => (isDay(value) ? value : GraphQLDateTimeISO.parseValue(value)),
});

/** Whether it is a date of the calendar, written as 2026-03-01. */
export function isDay(value: unknown): value is string {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(value)) return false;
  // Date.parse rolls 30 February over into March.
  return new Date(value).getUTCDate() === Number(value.slice(8));
}

/** Resolvers take and give it as text. */
export const Day = new GraphQLScalarType({
  name: 'Date',
  description: "A day in the store's time zone, such as 2026-03-01.",
  parseValue(value) {
    if (!isDay(value)) throw new GraphQLError('Must be a date, such as 2026-03-01');
    return value;
  },
});
