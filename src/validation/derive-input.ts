import { getMetadataStorage } from 'class-validator';
import { Field, InputType } from 'type-graphql';
import { constraintsOf } from './rule.js';
import { declaredFields, type InputClass } from './shape.js';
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
  for (const { name: field, description, getType, typeOptions } of declaredFields(base)) {
    if (how.omit?.includes(field as keyof T)) continue;
    const type = getType();
    const isList = typeOptions.array === true;
    const options = how.patch
      ? { nullable: true }
      : {
          nullable: typeOptions.nullable && !how.require?.includes(field as keyof T),
          defaultValue: typeOptions.defaultValue as unknown,
        };
    Field(() => (isList ? [type] : type), { description, ...options })(derived.prototype, field);

    const traits = traitsOf(base.prototype as object, field);
    const notNull = traits.notNull || (how.patch && !typeOptions.nullable && !isList);
    WithTraits({ ...traits, notNull })(derived.prototype, field);
    for (const constraint of constraintsOf(base, field)) {
      getMetadataStorage().addValidationMetadata({ ...constraint, target: derived });
    }
  }
  InputType(name, { description: how.description })(derived);
  return derived;
}
