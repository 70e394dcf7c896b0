import { getMetadataStorage } from 'type-graphql';
import { constraintsOf, rulesOf } from './constraints.js';
import { DAY, momentLeaf } from './date-leaves.js';
import { enumLeaf, INT, type Leaf, MAX_INT, MIN_INT, SCALAR_LEAVES, VERBATIM_TEXT } from './leaf.js';
import type { RecordRule } from './record-rules.js';
import { atLeast, atMost, type Rule, UnsupportedField } from './rule.js';
import { DateTime, Day } from './scalars.js';
import { perStoreRules, type StoreRules, withSettingsNamed } from './store-rules.js';
import { type Traits, traitsOf } from './traits.js';

export type InputClass<T extends object = object> = new () => T;

export interface FieldShape {
  /** What clients call it. */
  name: string;
  /** What its class calls it. */
  property: string;
  description: string | undefined;
  /** Of the items, when the field is a list. */
  type: Leaf | Shape;
  isList: boolean;
  required: boolean;
  nullable: boolean;
  nullableItems: boolean;
  defaultValue: unknown;
  listRules: Rule[];
  valueRules: Rule[];
  recordRules: RecordRule[];
  /** It has `@IsOptional`. */
  isOptional: boolean;
  /** It has `@IsDefined`, whatever the other fields hold. */
  isDefined: boolean;
  /** It has `@ValidateIf`, which alone then says when its rules run. */
  judgedWhenAbsent: boolean;
  traits: Traits;
}

/** An input or arguments class: its GraphQL types and its rules, joined. */
export interface Shape {
  kind: 'object';
  name: string;
  prototype: object;
  fields: FieldShape[];
  fieldNames: Set<string>;
  /** Those with rules that look at other fields too. */
  acrossFields: FieldShape[];
  /** It holds changes to a record, not a whole one. */
  isPatch: boolean;
  hasRecordRules: boolean;
}

type Declared = ReturnType<typeof getMetadataStorage>['fields'][number];

// Last, so that a field's own, tighter bound is the one reported.
const INT_RANGE: Rule = {
  each: true,
  passes: (value) => (value as number) >= MIN_INT && (value as number) <= MAX_INT,
  issue: (value) => ((value as number) < 0 ? atLeast(MIN_INT) : atMost(MAX_INT)),
};

/** Inherited fields first, as type-graphql lists them. One that is declared again takes its parent's place. */
export function declaredFields(target: InputClass): Declared[] {
  const parent = Object.getPrototypeOf(target) as InputClass;
  const own = getMetadataStorage().fields.filter((field) => field.target === target);
  const all = parent.prototype ? [...declaredFields(parent), ...own] : own;
  return [...new Map(all.map((field) => [field.name, field])).values()];
}

/** type-graphql takes a property's initial value as its default, too. */
export function defaultOf(target: InputClass, { name, typeOptions }: Declared): unknown {
  const declared = typeOptions.defaultValue as unknown;
  return declared === undefined ? new target()[name as never] : declared;
}

function typeOf(type: unknown, traits: Traits, store: StoreRules): Leaf | Shape {
  if (traits.verbatim) return VERBATIM_TEXT;
  if (type === Day) return DAY;
  if (type === DateTime) return momentLeaf(store.timeZone, traits.endOfDay === true);
  const leaf = SCALAR_LEAVES.get(type);
  if (leaf) return leaf;
  const { enums, inputTypes } = getMetadataStorage();
  if (enums.some(({ enumObj }) => enumObj === type)) {
    // A numeric enum also maps its values back to their names.
    const names = Object.keys(type as object).filter((name) => !/^-?\d/.test(name));
    return enumLeaf(names, type as Record<string, unknown>);
  }
  if (inputTypes.some(({ target }) => target === type)) return shapeOf(type as InputClass, store);
  throw new UnsupportedField(
    `is of type ${(type as { name?: string }).name}, which cannot be checked: add it to SCALAR_LEAVES`,
  );
}

function fieldShape(target: InputClass, declared: Declared, store: StoreRules): FieldShape {
  const { name: property, schemaName, description, getType, typeOptions } = declared;
  const traits = traitsOf(target.prototype as object, property);
  // getType fills in typeOptions.array, so it must be called first.
  const type = typeOf(getType(), traits, store);
  const isList = typeOptions.array === true;
  if ((typeOptions.arrayDepth ?? 0) > 1)
    throw new UnsupportedField('is a list of lists, which cannot be checked');

  const leaf = type.kind === 'leaf' ? type : undefined;
  const own = rulesOf({ target, property, leaf, isList, secret: traits.secret === true });
  const { recordRules, isOptional, isConditional } = own;
  const settled = traits.bySettings?.(store);
  if (settled && isConditional)
    throw new UnsupportedField('has @ValidateIf, which @BySettings would not obey');
  const rules = [...(settled?.rules ?? []).map((rule) => ({ ...rule, sparesStored: true })), ...own.rules];

  const defaultValue = defaultOf(target, declared);
  const optional = typeOptions.nullable === true || typeOptions.nullable === 'itemsAndList';
  const mayBeOmitted = optional || defaultValue !== undefined || settled?.optional === true;
  if (isOptional && !mayBeOmitted)
    throw new UnsupportedField('has @IsOptional, but its @Field is not nullable');
  const isDefined =
    !isOptional &&
    recordRules.some((rule) => rule.demandsValue && !rule.each && rule.conditions.length === 0);
  return {
    name: schemaName,
    property,
    description: description && withSettingsNamed(description, store),
    type,
    isList,
    // @IsDefined is left to say so itself, in its own words.
    required: !mayBeOmitted && !isDefined,
    nullable: settled?.optional === true || (optional && !traits.notNull),
    nullableItems: typeof typeOptions.nullable === 'string',
    defaultValue,
    listRules: rules.filter((rule) => isList && !rule.each),
    valueRules: [...rules.filter((rule) => !isList || rule.each), ...(type === INT ? [INT_RANGE] : [])],
    recordRules,
    isOptional,
    isDefined,
    judgedWhenAbsent: isConditional,
    traits,
  };
}

function fieldShapes(target: InputClass, name: string, store: StoreRules): FieldShape[] {
  const declared = declaredFields(target);
  const stray = constraintsOf(target).find(
    (rule) => !declared.some((field) => field.name === rule.propertyName),
  );
  if (stray) throw new UnsupportedField(`${name}.${stray.propertyName} has a rule, but no @Field.`);
  return declared.map((field) => {
    try {
      return fieldShape(target, field, store);
    } catch (error) {
      // A nested class has named its own field, and finished the sentence.
      if (!(error instanceof UnsupportedField) || error.message.endsWith('.')) throw error;
      throw new UnsupportedField(`${name}.${field.name} ${error.message}.`);
    }
  });
}

const shapesFor = perStoreRules((store) => ({ store, shapes: new Map<InputClass, Shape>() }));

/**
 * Nested classes are found through the GraphQL field types, so none can be left unchecked. Without `rules`,
 * the default settings hold.
 */
export function shapeOf(target: InputClass, rules?: StoreRules): Shape {
  const { store, shapes } = shapesFor(rules);
  const known = shapes.get(target);
  if (known) return known;

  const name = getMetadataStorage().inputTypes.find((type) => type.target === target)?.name ?? target.name;
  const shape = emptyShape(name, target.prototype as object);
  // Stored before its fields are built, because filters contain themselves.
  shapes.set(target, shape);
  try {
    shape.fields = fieldShapes(target, name, store);
  } catch (error) {
    shapes.clear();
    throw error;
  }
  shape.fieldNames = new Set(shape.fields.map((field) => field.name));
  shape.acrossFields = shape.fields.filter(({ traits }) => traits.across?.length);
  shape.isPatch = shape.fields.some(({ traits }) => traits.patch);
  shape.hasRecordRules = shape.fields.some(({ recordRules }) => recordRules.length > 0);
  return shape;
}

export function emptyShape(name: string, prototype: object = Object.prototype): Shape {
  return {
    kind: 'object',
    name,
    prototype,
    fields: [],
    fieldNames: new Set(),
    acrossFields: [],
    isPatch: false,
    hasRecordRules: false,
  };
}

export function inputShapeNamed(name: string, rules?: StoreRules): Shape | undefined {
  const type = getMetadataStorage().inputTypes.find((input) => input.name === name);
  return type && shapeOf(type.target as InputClass, rules);
}
