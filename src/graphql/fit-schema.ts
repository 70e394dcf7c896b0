import {
  getNullableType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLSchema,
  isEnumType,
  isInputObjectType,
  isObjectType,
} from 'graphql';
import { Extensions } from 'type-graphql';
import { describeField } from '../validation/describe-field.js';
import { inputShapeNamed, type Shape } from '../validation/shape.js';
import { type StoreRules, withSettingsNamed } from '../validation/store-rules.js';

// Decorators run once for the process. What differs between its apps is put into each one's schema here.

interface Fitted {
  nullableWhen?: (rules: StoreRules) => boolean;
}

/** For a field of an object type that is null only under some settings. */
export const NullableWhen = (nullableWhen: Fitted['nullableWhen']) =>
  Extensions({ nullableWhen } satisfies Fitted);

/** States a class's rules on its arguments or input fields. */
export function applyShape(shape: Shape, inputs: readonly (GraphQLArgument | GraphQLInputField)[]): void {
  for (const input of inputs) {
    const field = shape.fields.find(({ name }) => name === input.name);
    if (!field) continue;
    input.description = describeField(field);
    if (field.nullable) input.type = getNullableType(input.type);
  }
}

export function fitInputTypes(schema: GraphQLSchema, rules?: StoreRules): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isInputObjectType)) {
    const shape = inputShapeNamed(type.name, rules) as Shape;
    const fields = type.getFields();
    // type-graphql honours @Field({ name }) everywhere but in input types.
    const declared = Object.values(fields);
    for (const field of declared) {
      delete fields[field.name];
      field.name = shape.fields.find(({ property }) => property === field.name)?.name ?? field.name;
    }
    for (const field of declared) fields[field.name] = field;
    applyShape(shape, declared);
  }
}

function describedParts(type: GraphQLNamedType): { description?: string | null }[] {
  if (isEnumType(type)) return [type, ...type.getValues()];
  if (isInputObjectType(type)) return [type, ...Object.values(type.getFields())];
  // Scalars are shared by every schema.
  if (!isObjectType(type)) return [];
  return [type, ...Object.values(type.getFields()).flatMap((field) => [field, ...field.args])];
}

/** Applies `NullableWhen`, and fills in the settings that descriptions name. */
export function fitToSettings(schema: GraphQLSchema, rules: StoreRules): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    for (const part of describedParts(type)) part.description &&= withSettingsNamed(part.description, rules);
    for (const field of isObjectType(type) ? Object.values(type.getFields()) : []) {
      if ((field.extensions as Fitted).nullableWhen?.(rules)) field.type = getNullableType(field.type);
    }
  }
  return schema;
}
