import { minLength } from 'class-validator';
import type { Holds, JsonSchema, Leaf } from './leaf.js';
import { type Issue, valueError } from './problem.js';
import { counted, lengthBetween, maximum, type Meaning, minimum, tooFewItems } from './rule.js';

/** Reads a decorator's arguments. `leaf` is the field's type, where that is a scalar or an enum. */
type Reader = (constraints: never, leaf: Leaf | undefined) => Meaning;

const always = (issue: Issue, text?: string, schema?: JsonSchema): Meaning => ({
  issue: () => issue,
  text,
  schema,
});
const mustBe = (text: string, schema?: JsonSchema) => always(valueError(`Must be ${text}`), text, schema);
const mustNotBe = (text: string, schema?: JsonSchema) =>
  always(valueError(`Must not be ${text}`), `not ${text}`, schema);

/** For a decorator that only repeats the field's type. */
const TYPE_AGAIN: Reader = () => always(valueError('Must be of the declared type'));

const asGiven = (values: unknown[], leaf: Leaf | undefined) =>
  values.map((value) => leaf?.write?.(value) ?? value);
const listed = (values: unknown[]) =>
  values.map((value) => (typeof value === 'string' ? `'${value}'` : String(value))).join(', ');
const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

function oneOf(type: 'enum' | 'literal_error', values: unknown[]): Meaning {
  const expected = listed(values);
  const text = values.length === 1 ? expected : `one of ${expected}`;
  return always({ type, msg: `Must be ${text}`, ctx: { expected } }, text, { enum: values });
}

const noneOf = (values: unknown[]) =>
  mustNotBe(`${values.length === 1 ? '' : 'one of '}${listed(values)}`, { not: { enum: values } });

const length = (min: number, max?: number) => lengthBetween(min, max, (text) => !minLength(text, min));

/** JSON Schema's patterns are read in Unicode mode, and take no other flag. */
function patternSchema({ source, flags }: RegExp): JsonSchema | undefined {
  try {
    return /[imsvy]/.test(flags) ? undefined : { pattern: new RegExp(source, 'u').source };
  } catch {
    return undefined;
  }
}

function matching(pattern: RegExp): Meaning {
  const msg = `Must match ${String(pattern)}`;
  const issue = { type: 'string_pattern_mismatch', msg, ctx: { pattern: pattern.source } };
  return always(issue, `matches ${String(pattern)}`, patternSchema(pattern));
}

const atLeastItems = (min: number): Meaning<unknown[]> => ({
  issue: (list) => tooFewItems(min, list.length),
  text: `at least ${counted(min, 'item')}`,
  schema: { minItems: min },
});

function dateBound(bound: Date | (() => Date), side: 'after' | 'before'): Meaning {
  const moment = () => (bound instanceof Date ? bound : bound()).toISOString();
  return {
    issue: (): Issue =>
      side === 'after'
        ? { type: 'greater_than_equal', msg: `Must be ${moment()} or later`, ctx: { ge: moment() } }
        : { type: 'less_than_equal', msg: `Must be ${moment()} or earlier`, ctx: { le: moment() } },
    text:
      bound instanceof Date ? `at or ${side} ${moment()}` : `not too ${side === 'after' ? 'early' : 'late'}`,
  };
}

const ANY: Record<string, Reader> = {
  isIn: ([values]: [unknown[]], leaf) => oneOf('literal_error', asGiven(values, leaf)),
  equals: ([value]: [unknown], leaf) => oneOf('literal_error', asGiven([value], leaf)),
  isEnum: ([, values]: [object, unknown[]], leaf) =>
    leaf?.holds === 'enum' ? always(leaf.wrongType) : oneOf('enum', values),
  isNotIn: ([values]: [unknown[]], leaf) => noneOf(asGiven(values, leaf)),
  notEquals: ([value]: [unknown], leaf) => noneOf(asGiven([value], leaf)),
  isNotEmpty: (_, leaf) => (leaf?.holds === 'text' ? length(1) : always(valueError('Must not be empty'))),
  isEmpty: () => mustBe('empty', { const: '' }),
  isObject: () => always({ type: 'dict_type', msg: 'Must be an object' }, undefined, { type: 'object' }),
};

const TEXT: Record<string, Reader> = {
  isString: TYPE_AGAIN,
  isLength: ([min, max]: [number, number?]) => length(min, max),
  minLength: ([min]: [number]) => length(min),
  maxLength: ([max]: [number]) => length(0, max),
  matches: ([pattern, flags]: [RegExp | string, string?]) =>
    matching(typeof pattern === 'string' ? new RegExp(pattern, flags) : pattern),
  contains: ([part]: [string]) =>
    always(valueError(`Must contain '${part}'`), `contains '${part}'`, { pattern: escaped(part) }),
  notContains: ([part]: [string]) =>
    always(valueError(`Must not contain '${part}'`), `without '${part}'`, {
      not: { pattern: escaped(part) },
    }),
  isEmail: () => mustBe('a valid e-mail address', { format: 'email' }),
  isUrl: () =>
    always({ type: 'url_parsing', msg: 'Must be a valid URL', ctx: { error: 'not a URL' } }, 'a URL'),
  isUuid: () =>
    always({ type: 'uuid_parsing', msg: 'Must be a UUID', ctx: { error: 'not a UUID' } }, 'a UUID'),
  isDateString: () =>
    always(
      { type: 'datetime_parsing', msg: 'Must be an ISO 8601 date', ctx: { error: 'expected ISO 8601' } },
      'an ISO 8601 date',
    ),
  isJson: () => always({ type: 'json_invalid', msg: 'Must be JSON', ctx: { error: 'not JSON' } }, 'JSON'),
  isAlpha: ([locale]: [string?]) => mustBe('only letters', locale ? undefined : { pattern: '^[A-Za-z]+$' }),
  isAlphanumeric: ([locale]: [string?]) =>
    mustBe('only letters and digits', locale ? undefined : { pattern: '^[A-Za-z0-9]+$' }),
  isNumberString: () => mustBe('a number in digits'),
  isLowercase: () => mustBe('in lower case'),
  isUppercase: () => mustBe('in upper case'),
  isHexColor: () => mustBe('a hexadecimal colour'),
  isPhoneNumber: () => mustBe('a valid phone number'),
  isISO31661Alpha2: () => mustBe("a country's two-letter code"),
};

const NUMBER: Record<string, Reader> = {
  isInt: () =>
    always({ type: 'int_from_float', msg: 'Must be an integer, without a decimal part' }, undefined, {
      multipleOf: 1,
    }),
  isNumber: ([options]: [{ maxDecimalPlaces?: number }?]) => {
    const places = options?.maxDecimalPlaces;
    if (places === undefined) return always({ type: 'finite_number', msg: 'Must be a finite number' });
    const text = `at most ${counted(places, 'decimal')}`;
    return always(
      { type: 'decimal_max_places', msg: `Must have ${text}`, ctx: { decimal_places: places } },
      text,
    );
  },
  min: ([ge]: [number]) => minimum(ge),
  max: ([le]: [number]) => maximum(le),
  isPositive: () =>
    always({ type: 'greater_than', msg: 'Must be above 0', ctx: { gt: 0 } }, 'above 0', {
      exclusiveMinimum: 0,
    }),
  isNegative: () =>
    always({ type: 'less_than', msg: 'Must be below 0', ctx: { lt: 0 } }, 'below 0', { exclusiveMaximum: 0 }),
  isDivisibleBy: ([step]: [number]) =>
    always(
      { type: 'multiple_of', msg: `Must be a multiple of ${step}`, ctx: { multiple_of: step } },
      `a multiple of ${step}`,
      { multipleOf: step },
    ),
};

const LIST: Record<string, Reader> = {
  isArray: TYPE_AGAIN,
  arrayNotEmpty: () => atLeastItems(1),
  arrayMinSize: ([min]: [number]) => atLeastItems(min),
  arrayMaxSize: ([max]: [number]) => ({
    issue: (list: unknown[]) => ({
      type: 'too_long',
      msg: `Must have at most ${counted(max, 'item')}`,
      ctx: { field_type: 'List', max_length: max, actual_length: list.length },
    }),
    text: `at most ${counted(max, 'item')}`,
    schema: { maxItems: max },
  }),
  arrayUnique: () => always(valueError('Must not repeat an item'), 'no repeats', { uniqueItems: true }),
};

const MOMENT: Record<string, Reader> = {
  isDate: TYPE_AGAIN,
  minDate: ([bound]: [Date]) => dateBound(bound, 'after'),
  maxDate: ([bound]: [Date]) => dateBound(bound, 'before'),
};

const on = (needs: Holds | undefined, readers: Record<string, Reader>) =>
  Object.entries(readers).map(([name, read]) => [name, { needs, read }] as const);

/** What class-validator's own decorators mean, by constraint name, and the kind of value that each is for. */
export const MEANINGS = new Map([
  ...on(undefined, ANY),
  ...on('text', TEXT),
  ...on('number', NUMBER),
  ...on('list', LIST),
  ...on('moment', MOMENT),
  ...on('boolean', { isBoolean: TYPE_AGAIN }),
]);
