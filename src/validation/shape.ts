import { getMetadataStorage } from 'type-graphql';
import { enumLeaf, INT, type Leaf, MAX_INT, MIN_INT, SCALAR_LEAVES, VERBATIM_TEXT } from './leaf.js';
import { atLeast, atMost, type Rule, rulesOf } from './rule.js';
import { type Traits, traitsOf } from './traits.js';

export type InputClass<T extends object = object> = new () => T;

export interface FieldShape {
  name: string;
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
  traits: Traits;
}

/** An input or arguments class: its GraphQL types and its rules, joined. */
export interface Shape {
  kind: 'object';
  name: string;
  fields: FieldShape[];
  fieldNames: Set<string>;
}

type Declared = ReturnType<typeof getMetadataStorage>['fields'][number];

// Last, so that a field's own, tighter bound is the one reported.
const INT_RANGE: Rule = {
  each: true,
  passes: (value) => (value as number) >= MIN_INT && (value as number) <= MAX_INT,
  issue: (value) => ((value as number) < 0 ? atLeast(MIN_INT) : atMost(MAX_INT)),
};

/** Inherited fields first, as type-graphql lists them. */
export function declaredFields(target: InputClass): Declared[] {
  const parent = Object.getPrototypeOf(target) as InputClass;
  const own = getMetadataStorage().fields.filter((field) => field.target === target);
  return parent.prototype ? [...declaredFields(parent), ...own] : own;
}

function typeOf(type: unknown, traits: Traits): Leaf | Shape {
  if (traits.verbatim) return VERBATIM_TEXT;
  const leaf = SCALAR_LEAVES.get(type);
  if (leaf) return leaf;
  const { enums, inputTypes } = getMetadataStorage();
  if (enums.some(({ enumObj }) => enumObj === type)) return enumLeaf(Object.keys(type as object));
  if (inputTypes.some(({ target }) => target === type)) return shapeOf(type as InputClass);
  throw new Error(`Inputs of type ${String(type)} cannot be checked: add it to SCALAR_LEAVES.`);
}

function fieldShape(target: InputClass, { name, description, getType, typeOptions }: Declared): FieldShape {
  const traits = traitsOf(target.prototype as object, name);
  // getType fills in typeOptions.array, so it must be called first.
  const type = typeOf(getType(), traits);
  const isList = typeOptions.array === true;
  const optional = typeOptions.nullable === true || typeOptions.nullable === 'itemsAndList';
  const rules = rulesOf(target, name);
  return {
    name,
    description,
    type,
    isList,
    required: !optional && typeOptions.defaultValue === undefined,
    nullable: optional && !traits.notNull,
    nullableItems: typeof typeOptions.nullable === 'string',
    defaultValue: typeOptions.defaultValue as unknown,
    listRules: rules.filter((rule) => isList && !rule.each),
    valueRules: [...rules.filter((rule) => !isList || rule.each), ...(type === INT ? [INT_RANGE] : [])],
    traits,
  };
}

const shapes = new Map<InputClass, Shape>();

/** Nested classes are found through the GraphQL field types, so none can be left unchecked. */
export function shapeOf(target: InputClass): Shape {
  let shape = shapes.get(target);
  if (!shape) {
    const declared = declaredFields(target);
    const name = getMetadataStorage().inputTypes.find((type) => type.target === target)?.name ?? target.name;
    shape = { kind: 'object', name, fields: [], fieldNames: new Set(declared.map((field) => field.name)) };
    // Stored before its fields are built, because filters contain themselves.
    shapes.set(target, shape);
    shape.fields = declared.map((field) => fieldShape(target, field));
  }
  return shape;
}

export function inputShapeNamed(name: string): Shape | undefined {
  const type = getMetadataStorage().inputTypes.find((input) => input.name === name);
  return type && shapeOf(type.target as InputClass);
}
