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

/** Records hold milliseconds since 1970; arguments arrive as dates. */
export const DateTime = new GraphQLScalarType({
  name: 'DateTime',
  description: 'A moment in RFC 3339 form, such as 2026-03-01T09:30:00Z.',
  serialize: (moment) => new Date(moment as number).toISOString(),
  parseValue: (value) => GraphQLDateTimeISO.parseValue(value),
});
