import { buildSchema, findBreakingChanges, print } from 'graphql';

/** By place, the default of every argument and input field. graphql-js's own comparison misses most of these. */
function defaultsOf(schema) {
  const inputs = Object.values(schema.getTypeMap()).flatMap((type) =>
    Object.values(type.getFields?.() ?? {}).flatMap((field) =>
      (field.args ?? [field]).map(({ name, astNode }) => [
        field.args ? `${type.name}.${field.name}(${name})` : `${type.name}.${name}`,
        astNode?.defaultValue ? print(astNode.defaultValue) : 'none',
      ]),
    ),
  );
  return new Map(inputs);
}

/**
 * What a client of one schema would find broken in another. What passes from each release to the next also
 * passes from the first to the last, so only the newest released schema needs to be kept.
 */
export function schemaBreaks(releasedText, currentText) {
  const [released, current] = [buildSchema(releasedText), buildSchema(currentText)];
  const defaults = defaultsOf(current);
  const moved = [...defaultsOf(released)].filter(
    ([place, value]) => (defaults.get(place) ?? value) !== value,
  );
  return [
    ...findBreakingChanges(released, current).map(({ description }) => description),
    ...moved.map(([place, value]) => `${place} changed its default from ${value} to ${defaults.get(place)}.`),
  ];
}
