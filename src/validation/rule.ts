import {
  getMetadataStorage,
  type MetadataStorage,
  ValidateBy,
  type ValidationOptions,
} from 'class-validator';
import type { JsonSchema } from './leaf.js';
import { type Issue, valueError } from './problem.js';

type Metadata = ReturnType<MetadataStorage['getTargetValidationMetadatas']>[number];

/** What a class-validator constraint means to a client: as a problem, in words and as JSON Schema. */
export interface Meaning<T = never> {
  issue: (value: T) => Issue;
  text?: string;
  schema?: JsonSchema;
}

export interface Rule extends Meaning<unknown> {
  passes: (value: unknown) => boolean;
  each: boolean;
}

const OWN_RULE = 'stockroomRule';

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
      validator: { validate: passes, defaultMessage: (args) => meaning.issue(args?.value as T).msg },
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

/** The meanings of class-validator's own decorators, by constraint name. */
const STOCK_MEANINGS: Record<string, (bound: number) => Meaning> = {
  min: (ge) => ({ issue: () => atLeast(ge), text: `at least ${ge}`, schema: { minimum: ge } }),
  max: (le) => ({ issue: () => atMost(le), text: `at most ${le}`, schema: { maximum: le } }),
  isPositive: () => ({
    issue: () => ({ type: 'greater_than', msg: 'Must be above 0', ctx: { gt: 0 } }),
    text: 'above 0',
    schema: { exclusiveMinimum: 0 },
  }),
  arrayMinSize: (min) => ({
    issue: (list: unknown[]) => tooFewItems(min, list.length),
    text: `at least ${counted(min, 'item')}`,
    schema: { minItems: min },
  }),
  arrayMaxSize: (max) => ({
    issue: (list: unknown[]) => ({
      type: 'too_long',
      msg: `Must have at most ${counted(max, 'item')}`,
      ctx: { field_type: 'List', max_length: max, actual_length: list.length },
    }),
    text: `at most ${counted(max, 'item')}`,
    schema: { maxItems: max },
  }),
};

function meaningOf({ name = 'rule', constraints }: Metadata): Meaning {
  const [first] = (constraints as unknown[] | undefined) ?? [];
  if (name === OWN_RULE) return first as Meaning;
  return (
    STOCK_MEANINGS[name]?.(first as number) ?? { issue: () => valueError(`Must satisfy ${name}`), text: name }
  );
}

export function constraintsOf(target: new () => object, field: string): Metadata[] {
  return getMetadataStorage()
    .getTargetValidationMetadatas(target, '', true, false)
    .filter((metadata) => metadata.propertyName === field);
}

/**
 * A field's constraints, top to bottom, ready to call. `validateSync` would look them up again for every
 * object, and cannot say which item of a list failed.
 */
export function rulesOf(target: new () => object, field: string): Rule[] {
  return constraintsOf(target, field)
    .reverse()
    .flatMap((metadata) =>
      getMetadataStorage()
        .getTargetValidatorConstraints(metadata.constraintCls)
        .map(({ instance }) => {
          const { constraints, each } = metadata;
          const args = {
            constraints,
            property: field,
            targetName: target.name,
            object: {},
            value: undefined,
          };
          const passes = (value: unknown) => instance.validate(value, args) === true;
          return { ...(meaningOf(metadata) as Meaning<unknown>), each, passes };
        }),
    );
}
