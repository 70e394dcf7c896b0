import { registerEnumType } from 'type-graphql';

/** Registers a GraphQL enum whose values are their own names. */
export function describedEnum<Name extends string>(
  name: string,
  description: string,
  values: Record<Name, string>,
) {
  const entries = Object.entries<string>(values);
  const members = Object.fromEntries(entries.map(([value]) => [value, value]));
  const valuesConfig = Object.fromEntries(entries.map(([value, text]) => [value, { description: text }]));
  registerEnumType(members, { name, description, valuesConfig });
  return members as { [Value in Name]: Value };
}
