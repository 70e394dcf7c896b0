import { GraphQLFloat, GraphQLID, GraphQLInt } from 'graphql';
import { moneyIssue, NOT_FINITE, NOT_MONEY, NUMERIC_TEXT } from './money.js';
import type { Issue } from './problem.js';
import { Json, Money } from './scalars.js';
import { UUID } from './uuid.js';

export type JsonSchema = Record<string, unknown>;

/** The kinds of value that decide which rules can stand on a field. */
export type Holds = 'text' | 'number' | 'boolean' | 'moment' | 'enum' | 'json' | 'list';

/** A scalar or enum type, as the checker and JSON Schema see it. */
export interface Leaf {
  kind: 'leaf';
  holds: Holds;
  /** The problem with a null, or with a literal of the wrong kind. */
  wrongType: Issue;
  issueWith(value: unknown): Issue | undefined;
  /** The value that rules and services see. */
  read(value: unknown): unknown;
  /** The reverse of `read`, for an enum whose values differ from their names. */
  write?(value: unknown): unknown;
  /** Stands in for such an enum once GraphQL has turned the name into its value. */
  coerced?: Leaf;
  schema: JsonSchema;
}

const same = (value: unknown) => value;

const NOT_TEXT: Issue = { type: 'string_type', msg: 'Must be a string' };
const NOT_UNICODE: Issue = {
  type: 'string_unicode',
  msg: 'Must be Unicode text without NUL or lone surrogates',
};

export const TEXT: Leaf = {
  kind: 'leaf',
  holds: 'text',
  wrongType: NOT_TEXT,
  issueWith(value) {
    if (typeof value !== 'string') return NOT_TEXT;
    return value.isWellFormed() && !value.includes('\0') ? undefined : NOT_UNICODE;
  },
  read: same,
  schema: { type: 'string' },
};

/** For a whole file passed as a string: its reader locates bad characters by row. */
export const VERBATIM_TEXT: Leaf = {
  ...TEXT,
  issueWith: (value) => (typeof value === 'string' ? undefined : NOT_TEXT),
};

export const MAX_INT = 2 ** 31 - 1;
export const MIN_INT = -(2 ** 31);
const NOT_INT: Issue = { type: 'int_type', msg: 'Must be an integer' };
export const FRACTIONAL: Issue = {
  type: 'int_from_float',
  msg: 'Must be an integer, without a decimal part',
};
export const NOT_INT_TEXT: Issue = { type: 'int_parsing', msg: 'Must be a whole number' };

export const INT: Leaf = {
  kind: 'leaf',
  holds: 'number',
  wrongType: NOT_INT,
  issueWith(value) {
    if (typeof value !== 'number') return NOT_INT;
    return Number.isInteger(value) ? undefined : FRACTIONAL;
  },
  read: same,
  schema: { type: 'integer', minimum: MIN_INT, maximum: MAX_INT },
};

const NOT_FLOAT: Issue = { type: 'float_type', msg: 'Must be a number' };
const FLOAT: Leaf = {
  kind: 'leaf',
  holds: 'number',
  wrongType: NOT_FLOAT,
  issueWith(value) {
    if (typeof value !== 'number') return NOT_FLOAT;
    return Number.isFinite(value) ? undefined : NOT_FINITE;
  },
  read: same,
  schema: { type: 'number' },
};

const NOT_BOOLEAN: Issue = { type: 'bool_type', msg: 'Must be true or false' };
const BOOLEAN: Leaf = {
  kind: 'leaf',
  holds: 'boolean',
  wrongType: NOT_BOOLEAN,
  issueWith: (value) => (typeof value === 'boolean' ? undefined : NOT_BOOLEAN),
  read: same,
  schema: { type: 'boolean' },
};

const NOT_ID: Issue = { type: 'uuid_type', msg: 'Must be a UUID string' };
const NOT_UUID: Issue = {
  type: 'uuid_parsing',
  msg: 'Must be a UUID',
  ctx: { error: 'expected 8-4-4-4-12 hex digits' },
};
export const ID: Leaf = {
  kind: 'leaf',
  holds: 'text',
  wrongType: NOT_ID,
  issueWith(value) {
    // GraphQL turns an integer into an ID string, so both forms must get the same verdict.
    if (typeof value !== 'string') return Number.isInteger(value) ? NOT_UUID : NOT_ID;
    return UUID.test(value) ? undefined : NOT_UUID;
  },
  read: (value) => (value as string).toLowerCase(),
  schema: { type: 'string', pattern: UUID.source },
};

const MONEY: Leaf = {
  kind: 'leaf',
  holds: 'number',
  wrongType: NOT_MONEY,
  issueWith: moneyIssue,
  read: Number,
  schema: { type: ['number', 'string'], pattern: NUMERIC_TEXT.source },
};

const ANY_JSON: Leaf = {
  kind: 'leaf',
  holds: 'json',
  wrongType: { type: 'json_type', msg: 'Must be a JSON value other than null' },
  issueWith: () => undefined,
  read: same,
  schema: {},
};

export function enumLeaf(names: string[], values?: Record<string, unknown>): Leaf {
  const expected = names.map((name) => `'${name}'`).join(', ');
  const wrongType: Issue = { type: 'enum', msg: `Must be one of ${names.join(', ')}`, ctx: { expected } };
  const leaf: Leaf = {
    kind: 'leaf',
    holds: 'enum',
    wrongType,
    issueWith: (value) => (names.includes(value as string) ? undefined : wrongType),
    read: same,
    schema: { enum: names },
  };
  if (!values || names.every((name) => values[name] === name)) return leaf;
  return {
    ...leaf,
    read: (name) => values[name as string],
    write: (value) => names.find((name) => values[name] === value),
    coerced: { ...leaf, issueWith: () => undefined },
  };
}

export const SCALAR_LEAVES = new Map<unknown, Leaf>([
  [String, TEXT],
  [Boolean, BOOLEAN],
  [GraphQLInt, INT],
  [GraphQLFloat, FLOAT],
  [Number, FLOAT],
  [GraphQLID, ID],
  [Money, MONEY],
  [Json, ANY_JSON],
]);
