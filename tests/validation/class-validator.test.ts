import 'reflect-metadata';
import * as cv from 'class-validator';
import fc from 'fast-check';
import { Float, Int, registerEnumType } from 'type-graphql';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { checkFully } from '../../src/validation/check.js';
import { describeField } from '../../src/validation/describe-field.js';
import { jsonSchemaOf } from '../../src/validation/json-schema.js';
import { MEANINGS } from '../../src/validation/meanings.js';
import { DateTime, Json } from '../../src/validation/scalars.js';
import { shapeOf } from '../../src/validation/shape.js';
import { Custom, declare, inputOf } from './declare.js';

const NOON = new Date('2026-03-01T12:00:00Z');
const ID = '3f2504e0-4f89-41d3-9a0c-0305e82c3301';

// Decorator, the field's type, a good value, a bad one, its problem, and the rule in words.
const CASES = [
  [cv.Length(2, 3), String, 'ab', 'a', 'string_too_short', { min_length: 2 }, '2 to 3 characters'],
  [cv.Length(2, 3), String, '😀😀😀', 'abcd', 'string_too_long', { max_length: 3 }, '2 to 3 characters'],
  [cv.MinLength(2), String, 'ab', 'a', 'string_too_short', { min_length: 2 }, 'at least 2 characters'],
  [cv.MaxLength(1), String, 'a', 'ab', 'string_too_long', { max_length: 1 }, 'at most 1 character'],
  [cv.IsNotEmpty(), String, 'a', '', 'string_too_short', { min_length: 1 }, 'at least 1 character'],
  [cv.IsEmpty(), String, '', 'a', 'value_error', { error: 'Must be empty' }, 'empty'],
  [cv.Matches(/^a+$/), String, 'aa', 'b', 'string_pattern_mismatch', { pattern: '^a+$' }, 'matches /^a+$/'],
  [cv.Contains('.'), String, 'a.b', 'ab', 'value_error', { error: "Must contain '.'" }, "contains '.'"],
  [cv.NotContains('.'), String, 'ab', '.', 'value_error', { error: "Must not contain '.'" }, "without '.'"],
  [cv.IsIn(['a', 'b']), String, 'a', 'c', 'literal_error', { expected: "'a', 'b'" }, "one of 'a', 'b'"],
  [cv.Equals(true), Boolean, true, false, 'literal_error', { expected: 'true' }, 'true'],
  [cv.IsEnum({ A: 'a', B: 'b' }), String, 'a', 'A', 'enum', { expected: "'a', 'b'" }, "one of 'a', 'b'"],
  [cv.IsNotIn([1, 2]), Int, 3, 2, 'value_error', { error: 'Must not be one of 1, 2' }, 'not one of 1, 2'],
  [cv.NotEquals(0), Int, 1, 0, 'value_error', { error: 'Must not be 0' }, 'not 0'],
  [cv.Min(0.5), Float, 0.5, 0.4, 'greater_than_equal', { ge: 0.5 }, 'at least 0.5'],
  [cv.Max(5), Int, 5, 6, 'less_than_equal', { le: 5 }, 'at most 5'],
  [cv.IsPositive(), Int, 1, 0, 'greater_than', { gt: 0 }, 'above 0'],
  [cv.IsNegative(), Int, -1, 0, 'less_than', { lt: 0 }, 'below 0'],
  [cv.IsDivisibleBy(6), Int, 12, 8, 'multiple_of', { multiple_of: 6 }, 'a multiple of 6'],
  [cv.IsInt(), Float, 2, 2.5, 'int_from_float', undefined, undefined],
  [cv.IsObject(), Json, {}, 1, 'dict_type', undefined, undefined],
  [
    cv.ArrayUnique(),
    [Int],
    [1, 2],
    [1, 1],
    'value_error',
    { error: 'Must not repeat an item' },
    'no repeats',
  ],
  [
    cv.ArrayNotEmpty(),
    [Int],
    [1],
    [],
    'too_short',
    { field_type: 'List', min_length: 1, actual_length: 0 },
    'at least 1 item',
  ],
];

test.each(CASES.map((row) => [row[4], row[6], row]))('%s: %s', async (_, __, row) => {
  const [decorator, fieldType, good, bad, type, ctx, words] = row;
  const shape = shapeOf(inputOf({ x: [fieldType, { nullable: true, description: 'X.' }, decorator] }));
  const ajv = new Ajv({ logger: false }).compile(
    jsonSchemaOf(shape, { dialect: 'DRAFT_07', formats: false }),
  );
  expect((await checkFully(shape, { x: good })).problems).toEqual([]);
  const { problems } = await checkFully(shape, { x: bad });
  expect(problems.map((problem) => [problem.loc, problem.type, problem.ctx])).toEqual([[['x'], type, ctx]]);
  expect(describeField(shape.fields[0])).toBe(words ? `X. Rules: ${words}.` : 'X.');
  expect([good, null, bad].map((x) => ajv({ x }))).toEqual([true, true, false]);
});

test("every decorator with a meaning is one of class-validator's", () => {
  expect(Object.values(cv)).toEqual(expect.arrayContaining([...MEANINGS.keys()]));
});

enum Size {
  SMALL = 1,
  LARGE = 2,
}
registerEnumType(Size, { name: 'Size' });

const TEXTS = [
  '',
  'a',
  'AB',
  'abc1',
  '😀😀',
  '12',
  '#fff',
  'DE',
  'a@example.com',
  'https://example.com',
  ID,
  '2026-03-01',
  '{}',
  '+441134960000',
];
const KINDS = {
  text: {
    type: String,
    values: fc.constantFrom(...TEXTS),
    rules: [
      (o) => cv.Length(2, 4, o),
      (o) => cv.MinLength(2, o),
      (o) => cv.MaxLength(3, o),
      (o) => cv.Matches(/^a/i, o),
      (o) => cv.IsIn(['a', 'DE', '12'], o),
      (o) => cv.IsEmail({}, o),
      (o) => cv.IsUrl({}, o),
      (o) => cv.IsUUID('4', o),
      (o) => cv.IsDateString({}, o),
      (o) => cv.IsAlpha(undefined, o),
      (o) => cv.IsAlphanumeric(undefined, o),
      (o) => cv.IsNumberString({}, o),
      (o) => cv.IsPhoneNumber(undefined, o),
      (o) => cv.IsIBAN({}, { ...o, message: 'No IBAN' }),
      ...[
        cv.IsString,
        cv.IsNotEmpty,
        cv.IsEmpty,
        cv.IsJSON,
        cv.IsLowercase,
        cv.IsUppercase,
        cv.IsHexColor,
        cv.IsISO31661Alpha2,
      ],
    ],
  },
  number: {
    type: Float,
    values: fc.constantFrom(-2, 0, 0.25, 1, 6),
    rules: [
      (o) => cv.Min(1, o),
      (o) => cv.Max(1, o),
      (o) => cv.IsDivisibleBy(2, o),
      (o) => cv.IsNumber({ maxDecimalPlaces: 1 }, o),
      ...[cv.IsInt, cv.IsPositive, cv.IsNegative],
    ],
  },
  moment: {
    type: DateTime,
    values: fc.constantFrom(-1, 0, 1).map((ms) => new Date(NOON.getTime() + ms)),
    rules: [(o) => cv.MinDate(NOON, o), (o) => cv.MaxDate(() => NOON, o), cv.IsDate],
  },
  size: {
    type: Size,
    values: fc.constantFrom(Size.SMALL, Size.LARGE),
    rules: [(o) => cv.IsEnum(Size, o), (o) => cv.NotEquals(Size.LARGE, o)],
  },
};
const ON_ANY = [
  cv.IsDefined,
  (o) => Custom((value, { object }) => (value == null) === (object.other == null), o),
  (o) => Custom(async (_, { object, value }) => object.other !== 1 || Array.isArray(value), o),
  // class-validator takes any truthy answer for a pass.
  (o) => Custom((value) => String(value).match(/[a1]/), o),
];
const ON_LISTS = [(o) => cv.ArrayMinSize(1, o), (o) => cv.ArrayMaxSize(1, o), cv.ArrayNotEmpty, cv.IsArray];
const OPTIONS = [{}, {}, { message: () => 'No' }, { validateIf: (object) => object.other !== 2 }];

const fields = fc.tuple(fc.constantFrom(...Object.values(KINDS)), fc.boolean()).chain(([kind, isList]) => {
  const rule = (makers, each) =>
    fc
      .tuple(fc.constantFrom(...makers), fc.constantFrom(...OPTIONS))
      .map(([make, options]) => ({ make, options: { ...options, each } }));
  const rules = [
    rule([...kind.rules, ...ON_ANY], isList),
    ...(isList ? [rule([...ON_LISTS, ...ON_ANY], false)] : []),
  ];
  const value = isList ? fc.array(kind.values, { maxLength: 2 }) : kind.values;
  return fc.record({
    type: fc.constant(isList ? [kind.type] : kind.type),
    rules: fc.array(fc.oneof(...rules), { minLength: 1, maxLength: 3 }),
    isOptional: fc.constantFrom(false, false, true),
    isConditional: fc.constantFrom(false, false, true),
    inputs: fc.array(
      fc.record({
        x: fc.oneof(value, value, fc.constantFrom(null, undefined)),
        other: fc.constantFrom(1, 2, 3, undefined),
      }),
      { minLength: 8, maxLength: 8 },
    ),
  });
});

test("our verdicts are those of class-validator's own validate", async () => {
  const verdicts = { true: 0, false: 0 };
  await fc.assert(
    fc.asyncProperty(fields, async ({ type, rules, isOptional, isConditional, inputs }) => {
      const decorators = [
        ...rules.map(({ make, options }) => make(options)),
        ...(isOptional ? [cv.IsOptional()] : []),
        ...(isConditional ? [cv.ValidateIf((object) => object.other !== 3)] : []),
      ];
      const Input = inputOf({
        x: [type, { nullable: true }, ...decorators],
        other: [Int, { nullable: true }],
      });
      for (const input of inputs) {
        // An absent value is skipped, as type-graphql would have it, unless @ValidateIf says when to look.
        const theirs = await cv.validate(Object.assign(new Input(), input), {
          skipMissingProperties: !isConditional,
        });
        const { problems } = await checkFully(shapeOf(Input), input, { coerced: true });
        expect([input, problems.length === 0]).toEqual([input, theirs.length === 0]);
        verdicts[problems.length === 0]++;
      }
    }),
    { seed: 17, numRuns: 600 },
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(1000);
});

test('a field that is declared again, or has an initial value, is read as type-graphql reads it', async () => {
  class Parent {
    count = 7;
  }
  class Child extends Parent {
    count = 2;
  }
  declare(Parent, { count: [Int, {}, cv.Min(5)] });
  declare(Child, { count: [Int, {}, cv.Min(1)] });
  expect(await checkFully(shapeOf(Parent), {})).toEqual({ valid: { count: 7 }, problems: [] });
  expect(await checkFully(shapeOf(Child), { count: 1 })).toEqual({ valid: { count: 1 }, problems: [] });
  expect((await checkFully(shapeOf(Child), { count: 0 })).problems).toHaveLength(1);
});

class Unregistered {
  validate = () => false;
}

test.each([
  [
    [String, {}, cv.IsIBAN()],
    'has @IsIBAN, which has no wording yet: give it a message, or add it to validation/meanings.ts',
  ],
  [[Int, {}, cv.MaxLength(3)], 'has @MaxLength, which is for text values only'],
  [[[Int], {}, cv.Min(3)], 'has @Min, which is for number values: add { each: true }'],
  [[Int, {}, cv.Min(3, { each: true })], 'has @Min, with each, but is no list'],
  [
    [Int, {}, cv.Min(3, { groups: ['a'] })],
    'has @Min, whose groups are never chosen: derive another input type instead',
  ],
  [[Int, {}, cv.Min(3, { context: { a: 1 } })], 'has @Min, whose context would reach no client'],
  [[Int, {}, cv.IsOptional()], 'has @IsOptional, but its @Field is not nullable'],
  [[Int, {}, cv.ValidatePromise()], 'has @ValidatePromise, but an input is never a promise'],
  [[Int, {}, cv.Validate(Unregistered)], 'has Unregistered, which lacks @ValidatorConstraint'],
  [[[[Int]], {}], 'is a list of lists, which cannot be checked'],
  [[Date, {}], 'is of type Date, which cannot be checked: add it to SCALAR_LEAVES'],
  [[undefined, {}, cv.Min(3)], 'has a rule, but no @Field'],
])('what cannot be honoured is refused in one line: %#', (field, why) => {
  const Outer = inputOf({ inner: [inputOf({ x: field }, 'Inner'), {}] });
  // The second time, too: no half-made shape is kept.
  for (let time = 0; time < 2; time++)
    expect(() => shapeOf(Outer)).toThrow(new Error(`Inner.x ${why}.`).message);
});
