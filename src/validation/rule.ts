import { ValidateBy, type ValidationOptions } from 'class-validator';
import type { JsonSchema } from './leaf.js';
import type { Issue } from './problem.js';

/** What a class-validator constraint means to a client: as a problem, in words and as JSON Schema. */
export interface Meaning<T = never> {
  issue: (value: T) => Issue;
  text?: string;
  schema?: JsonSchema;
}

/** A rule that needs nothing but a value of the field's type. */
export interface Rule extends Meaning<unknown> {
  passes: (value: unknown) => boolean;
  each: boolean;
  /** It follows a setting, so it may have been another when a record was stored. */
  sparesStored?: boolean;
}

/** A field that cannot be checked as it is declared. It stops the schema's build. */
export class UnsupportedField extends Error {}

export const OWN_RULE = 'stockroomRule';

/** A class-validator decorator that carries its own meaning. */
export function defineRule<T>(
  passes: (value: T) => boolean,
  meaning: Meaning<T>,
  options?: ValidationOptions,
) {
  return ValidateBy(
    {
      name: OWN_RULE,
      constraints: [meaning],
      validator: {
        validate: (value: T) => value != null && passes(value),
        defaultMessage: (args) =>
          args?.value == null ? 'Field required' : meaning.issue(args.value as T).msg,
      },
    },
    options,
  );
}

export const atLeast = (ge: number): Issue => ({
  type: 'greater_than_equal',
  msg: `Must be at least ${ge}`,
  ctx: { ge },
});
export const atMost = (le: number): Issue => ({
  type: 'less_than_equal',
  msg: `Must be at most ${le}`,
  ctx: { le },
});
export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const tooFewItems = (min: number, actual: number): Issue => ({
  type: 'too_short',
  msg: `Must have at least ${counted(min, 'item')}`,
  ctx: { field_type: 'List', min_length: min, actual_length: actual },
});

export const minimum = (ge: number): Meaning<unknown> => ({
  issue: () => atLeast(ge),
  text: `at least ${ge}`,
  schema: { minimum: ge },
});

export const maximum = (le: number): Meaning<unknown> => ({
  issue: () => atMost(le),
  text: `at most ${le}`,
  schema: { maximum: le },
});

export function lengthBetween(
  min: number,
  max: number | undefined,
  isTooShort: (text: string) => boolean,
): Meaning<string> {
  const [least, most] = [
    `at least ${counted(min, 'character')}`,
    `at most ${counted(max ?? 0, 'character')}`,
  ];
  return {
    issue: (text): Issue =>
      max === undefined || isTooShort(text)
        ? { type: 'string_too_short', msg: `Must have ${least}`, ctx: { min_length: min } }
        : { type: 'string_too_long', msg: `Must have ${most}`, ctx: { max_length: max } },
    text: max === undefined ? least : min > 0 ? `${min} to ${max} characters` : most,
    schema: { ...(min > 0 && { minLength: min }), ...(max !== undefined && { maxLength: max }) },
  };
}
