import { readFileSync } from 'node:fs';
import {
  buildClientSchema,
  buildSchema,
  getIntrospectionQuery,
  graphql,
  lexicographicSortSchema,
  printSchema,
} from 'graphql';
import { expect, test } from 'vitest';
import { schemaBreaks } from '../scripts/release/schema-breaks.js';
import { applyGuards } from '../src/graphql/guards.js';
import { startApp } from './support/app.js';

const committed = readFileSync('schema.graphql', 'utf8');

test('schema.graphql is what the server serves (npm run generate writes it)', async () => {
  const app = await startApp();
  const { data } = await app.anonymous.send(getIntrospectionQuery());
  expect(`${printSchema(lexicographicSortSchema(buildClientSchema(data)))}\n`).toBe(committed);
});

test('every type, field, argument and enum value is described', () => {
  const types = Object.values(buildSchema(committed).getTypeMap()).filter(
    ({ name }) => !name.startsWith('__'),
  );
  const members = types.flatMap((type) => [
    ...Object.values(type.getFields?.() ?? {}),
    ...(type.getValues?.() ?? []),
  ]);
  const all = [...types, ...members, ...members.flatMap(({ args = [] }) => args)];
  expect(all.filter(({ description }) => !/^[A-Z`]/.test(description ?? '')).map(({ name }) => name)).toEqual(
    [],
  );
});

test("an input field's description states its rules", () => {
  const { age, name } = buildSchema(committed).getType('UpdateUserInput').getFields();
  expect([age.description, name.description]).toEqual([
    'Age in years. Rules: at least 18; at most 65; not null.',
    'Full name. Rules: 1 to 100 characters; not null.',
  ]);
});

test('nothing in the released schema is broken, and no default has changed', () => {
  expect(schemaBreaks(readFileSync('tests/released/schema.graphql', 'utf8'), committed)).toEqual([]);
});

test("a removed field counts as a break, and so does any change of an argument's or input's default", () => {
  const released = 'input In { a: Int = 1, b: Int } type Query { gone: Int, kept(in: In, c: Int = 1): Int }';
  const current =
    'input In { a: Int = 2, b: Int = 0, more: Int = 1 } type Query { kept(in: In, c: Int): Int }';
  expect(schemaBreaks(released, current)).toEqual([
    'Query.gone was removed.',
    'In.a changed its default from 1 to 2.',
    'In.b changed its default from none to 0.',
    'Query.kept(c) changed its default from 1 to none.',
  ]);
});

test('an operation without an access rule is denied, even to an admin', async () => {
  const schema = applyGuards(buildSchema('type Query { forgotten: Int }'));
  const { data, errors } = await graphql({
    schema,
    source: '{ forgotten }',
    rootValue: { forgotten: 1 },
    contextValue: { caller: { kind: 'admin' } },
  });
  expect([data.forgotten, errors[0].originalError.code]).toEqual([null, 'FORBIDDEN']);
});
