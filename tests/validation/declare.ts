import { ValidateBy } from 'class-validator';
import { Field, InputType } from 'type-graphql';

let serial = 0;

/** Decorates a class's fields, given as `{ property: [type, field options, ...decorators] }`. */
export function declare(Class, fields) {
  for (const [property, [type, options, ...decorators]] of Object.entries(fields)) {
    for (const decorate of decorators.toReversed()) decorate(Class.prototype, property);
    if (type) Field(() => type, options)(Class.prototype, property);
  }
  return Class;
}

export function inputOf(fields, name = `Input${++serial}`) {
  const Input = declare(class {}, fields);
  InputType(name)(Input);
  return Input;
}

export const Custom = (validate, options = {}) =>
  ValidateBy({ name: 'custom', validator: { validate } }, options);
