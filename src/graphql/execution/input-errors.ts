import { isDeepStrictEqual } from 'node:util';
import {
  type DocumentNode,
  getNamedType,
  GraphQLError,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
  isAbstractType,
  isObjectType,
  Kind,
  KnownArgumentNamesRule,
  type OperationDefinitionNode,
  print,
  ProvidedRequiredArgumentsRule,
  type SelectionNode,
  type SelectionSetNode,
  specifiedRules,
  validate,
  ValuesOfCorrectTypeRule,
} from 'graphql';
import { type CodedError, refusal } from '../../errors.js';
import { problemAt, valueError } from '../../validation/problem.js';
import { appliesTo, collectFields, fragmentsOf, subSelections } from './collect-fields.js';
import type { Context } from '../context.js';
import { GivenArguments } from './given-arguments.js';
import { guardOf } from '../guards.js';

const ARGUMENT_RULES: unknown[] = [
  ValuesOfCorrectTypeRule,
  ProvidedRequiredArgumentsRule,
  KnownArgumentNamesRule,
];
const DOCUMENT_RULES = specifiedRules.filter((rule) => !ARGUMENT_RULES.includes(rule));

const located = (error: CodedError, options: { nodes: GraphQLError['nodes']; path?: string[] }) =>
  new GraphQLError(error.message, { ...options, originalError: error });

/** What is wrong with the document itself, leaving its arguments' values aside. */
export function documentErrors(schema: GraphQLSchema, document: DocumentNode): GraphQLError[] {
  return validate(schema, document, DOCUMENT_RULES).map(
    ({ message, nodes }) =>
      new GraphQLError(message, { nodes, extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } }),
  );
}

/** One error for each field of the operation whose arguments would be refused, holding all their problems. */
export async function argumentErrors(
  schema: GraphQLSchema,
  { document, operation }: { document: DocumentNode; operation: OperationDefinitionNode },
  variables: Record<string, unknown>,
  context: Context,
): Promise<GraphQLError[]> {
  const fragments = fragmentsOf(document);
  const given = new GivenArguments(operation, variables);
  const errors: GraphQLError[] = [];

  const isIncluded = ({ directives = [] }: SelectionNode) =>
    directives.every(
      ({ name, arguments: args = [] }) => given.fields(args, []).if !== (name.value === 'skip'),
    );

  async function visit(
    type: GraphQLObjectType,
    sets: SelectionSetNode[],
    parentPath: string[],
    denied?: CodedError,
  ) {
    const includes = (selection: SelectionNode) =>
      isIncluded(selection) && appliesTo(type, selection, { schema, fragments });
    for (const [key, group] of collectFields(sets, fragments, includes).groups) {
      const field = type.getFields()[group[0].name.value] as GraphQLField<unknown, Context> | undefined;
      const guard = field && guardOf(field);
      if (!guard) continue;
      const path = [...parentPath, key];
      const denial = denied ?? guard.denial(context);
      const args = given.fields(group[0].arguments ?? [], field.args);
      const error = await guard.refusal(context, args, denial);
      // A field under an interface is met once for each of its types.
      if (
        error &&
        !errors.some((known) => known.nodes?.[0] === group[0] && isDeepStrictEqual(known.path, path))
      )
        errors.push(located(error, { nodes: [group[0]], path }));
      const inner = getNamedType(field.type);
      const types = isAbstractType(inner) ? schema.getPossibleTypes(inner) : [inner].filter(isObjectType);
      for (const each of types) await visit(each, subSelections(group), path, denial);
    }
  }

  const root = schema.getRootType(operation.operation);
  if (root) await visit(root, [operation.selectionSet], []);
  return errors;
}

/**
 * For a bad value that no field's arguments hold, such as a directive's. graphql-js's own message is
 * dropped, because it prints the value.
 */
export function strayValueError({ nodes }: GraphQLError): GraphQLError {
  const node = nodes?.[0];
  const problem =
    node?.kind === Kind.VARIABLE_DEFINITION
      ? problemAt([`$${node.variable.name.value}`], valueError(`Must be of type ${print(node.type)}`))
      : problemAt(['query'], valueError('Has a missing, unknown or wrongly typed argument at this location'));
  return located(refusal([problem]), { nodes });
}
