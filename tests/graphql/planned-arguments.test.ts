import fc from 'fast-check';
import { buildSchema, getArgumentValues, getVariableValues, parse, validate } from 'graphql';
import { expect, test } from 'vitest';
import { argumentReader, variableReader } from '../../src/graphql/execution/planned-arguments.js';

const schema = buildSchema(`
  input Box { free: Int sure: Int! = 1 usual: Int = 2 list: [Int!] inner: Box boxes: [Box] }
  type Query { count(free: Int, sure: Int! = 3, usual: Int = 4, box: Box = { free: 5 }): Int }`);
const { count } = schema.getQueryType().getFields();

const NAMES = ['a', 'constructor', '__proto__'];
const variable = fc.oneof(
  { weight: 20, arbitrary: fc.constantFrom('$a', '$constructor') },
  fc.constant('$__proto__'),
);
const number = fc.oneof(fc.constantFrom('0', '7'), variable);
const numberOrNull = fc.oneof(number, fc.constant('null'));
const members = (fields) =>
  fc
    .record(fields, { requiredKeys: [] })
    .map((given) => Object.entries(given).map(([name, value]) => `${name}: ${value}`));
const numbers = { free: numberOrNull, sure: number, usual: numberOrNull };
const boxOf = (depth) =>
  members({
    ...numbers,
    list: fc.oneof(
      fc.constant('8'),
      fc.array(number, { maxLength: 2 }).map((items) => `[${items}]`),
    ),
    ...(depth > 0 && { inner: boxOf(depth - 1), boxes: boxOf(depth - 1) }),
  }).map((parts) => `{ ${parts} }`);

const declaration = fc.constantFrom('Int', 'Int!', 'Int = 9', 'Int! = 9', 'Int = null');
const sentValue = fc.constantFrom(0, 6, 6, 6, null, undefined, undefined, 'six');
const perName = (arbitrary) => fc.tuple(...NAMES.map(() => arbitrary));

function outcomeOf(read) {
  try {
    return JSON.parse(JSON.stringify(read()));
  } catch {
    return 'refused';
  }
}

test('a plan reads variables and arguments as graphql-js does, and refuses what it refuses', () => {
  const counts = { read: 0, refused: 0 };
  const args = members({ ...numbers, box: boxOf(1) }).filter((parts) => parts.length > 0);
  fc.assert(
    fc.property(args, perName(declaration), perName(sentValue), (parts, types, values) => {
      const used = NAMES.flatMap((name, at) =>
        `${parts}`.includes(`$${name}`) ? `$${name}: ${types[at]}` : [],
      );
      const document = parse(`query ${used.length > 0 ? `(${used})` : ''} { count(${parts}) }`);
      if (validate(schema, document).length > 0) return;
      const [operation] = document.definitions;
      const [node] = operation.selectionSet.selections;
      const sent = JSON.parse(
        JSON.stringify(Object.fromEntries(NAMES.map((name, at) => [name, values[at]]))),
      );

      const planned = outcomeOf(() =>
        argumentReader(count.args, node.arguments)(variableReader(schema, operation)(sent)),
      );
      const { coerced } = getVariableValues(schema, operation.variableDefinitions, sent);
      const isLeftAlone = !coerced || `${used}`.includes('__proto__');
      expect(planned).toEqual(
        isLeftAlone ? 'refused' : outcomeOf(() => getArgumentValues(count, node, coerced)),
      );
      counts[planned === 'refused' ? 'refused' : 'read']++;
    }),
    { seed: 4, numRuns: 2000 },
  );
  expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(200);
});
