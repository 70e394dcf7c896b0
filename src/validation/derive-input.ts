import { getMetadataStorage, IS_OPTIONAL } from 'class-validator';
import { Field, InputType } from 'type-graphql';
import { constraintsOf } from './constraints.js';
import { declaredFields, defaultOf, type InputClass } from './shape.js';
import { traitsOf, WithTraits } from './traits.js';

/** An update of T: an omitted field stays, and null clears. */
export type Patch<T> = { [Name in keyof T]?: T[Name] extends unknown[] ? T[Name] | null : T[Name] };

interface Derivation<T> {
  description: string;
  omit?: (keyof T)[];
  require?: (keyof T)[];
  /** Every field may be omitted and none has a default. */
  patch?: boolean;
}

/** A new input type with the fields and rules of another, so that each rule is written once. */
export function deriveInput<T extends object>(
  name: string,
  base: InputClass<T>,
  how: Derivation<T>,
): InputClass {
  const derived = class {};
  for (const declared of declaredFields(base)) {
    const { name: field, schemaName, description, getType, typeOptions } = declared;
    if (how.omit?.includes(field as keyof T)) continue;
    const type = getType();
    const isList = typeOptions.array === true;
    const isRequired = how.require?.includes(field as keyof T);
    const hasNullItems = typeof typeOptions.nullable === 'string';
    const isNullable = typeOptions.nullable === true || typeOptions.nullable === 'itemsAndList';
    const mayBeNull = how.patch || (isNullable && !isRequired);
    const options = {
      name: schemaName,
      nullable: hasNullItems ? (mayBeNull ? ('itemsAndList' as const) : ('items' as const)) : mayBeNull,
      defaultValue: how.patch ? undefined : defaultOf(base, declared),
    };
    Field(() => (isList ? [type] : type), { description, ...options })(derived.prototype, field);

    const traits = traitsOf(base.prototype as object, field);
    const notNull = traits.notNull || (how.patch && !isNullable && !isList);
    WithTraits({ ...traits, notNull, patch: how.patch })(derived.prototype, field);
    for (const constraint of constraintsOf(base, field)) {
      if (isRequired && constraint.name === IS_OPTIONAL) continue;
      getMetadataStorage().addValidationMetadata({ ...constraint, target: derived });
    }
  }
  InputType(name, { description: how.description })(derived);
  return derived;
}
