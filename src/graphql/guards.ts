import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLSchema,
  isInputObjectType,
  isObjectType,
} from 'graphql';
import { Extensions, getMetadataStorage } from 'type-graphql';
import { accessError, type Audience, AUDIENCES } from '../caller.js';
import { type CodedError, refusal } from '../errors.js';
import { check } from '../validation/check.js';
import { describeField } from '../validation/describe-field.js';
import { onePerPlace, type Problem } from '../validation/problem.js';
import { type InputClass, inputShapeNamed, type Shape, shapeOf } from '../validation/shape.js';
import type { Context } from './context.js';

type Args = Record<string, unknown>;
type MoreProblems = (context: Context, args: { valid: Args; given: Args }) => Problem[] | Promise<Problem[]>;

interface GuardExtensions {
  audience?: Audience;
  moreProblems?: MoreProblems;
}

/** A field's access rule and argument rules. */
export interface Guard {
  shape: Shape;
  denial(context: Context): CodedError | undefined;
  /** Completes the problems of arguments that have already failed. */
  refuse(context: Context, given: Args, result: { valid: Args; problems: Problem[] }): Promise<CodedError>;
}

/** Who may use a field. A query or mutation without it is denied to everyone. */
export const Allow = (audience: Audience) => Extensions({ audience } satisfies GuardExtensions);

/** Problems that the service would find, so that a refusal by the rules can list them in the same answer. */
export const WhenRefused = (moreProblems: MoreProblems) =>
  Extensions({ moreProblems } satisfies GuardExtensions);

const NO_ARGUMENTS: Shape = { kind: 'object', name: 'Arguments', fields: [], fieldNames: new Set() };
const guards = new WeakMap<GraphQLField<unknown, Context>, Guard>();

export function guardOf(field: GraphQLField<unknown, Context>): Guard | undefined {
  return guards.get(field);
}

function argumentsShape(typeName: string, field: GraphQLField<unknown, Context>): Shape {
  if (field.args.length === 0) return NO_ARGUMENTS;
  const { queries, mutations, fieldResolvers, objectTypes, params } = getMetadataStorage();
  const owner = objectTypes.find(({ name }) => name === typeName)?.target;
  const candidates = owner
    ? fieldResolvers.filter((each) => each.getObjectType?.() === owner)
    : [...queries, ...mutations];
  const resolver = candidates.find(({ schemaName }) => schemaName === field.name);
  const param = params.find(
    (each) =>
      each.kind === 'args' && each.target === resolver?.target && each.methodName === resolver.methodName,
  );
  if (param?.kind !== 'args')
    throw new Error(`${typeName}.${field.name} must take its arguments as an @Args class.`);
  return shapeOf(param.getType() as InputClass);
}

function createGuard(field: GraphQLField<unknown, Context>, shape: Shape, isRoot: boolean): Guard {
  const { audience, moreProblems } = field.extensions as GuardExtensions;
  return {
    shape,
    denial: ({ caller }) => (isRoot || audience ? accessError(caller, audience) : undefined),
    async refuse(context, given, { valid, problems }) {
      const more = (await moreProblems?.(context, { valid, given })) ?? [];
      return refusal(onePerPlace([...problems, ...more]));
    },
  };
}

function enforce(field: GraphQLField<unknown, Context>, guard: Guard): void {
  const resolve = field.resolve ?? defaultFieldResolver;
  field.resolve = (source, args: Args, context, info) => {
    const denial = guard.denial(context);
    if (denial) throw denial;
    const result = check(guard.shape, args);
    if (result.problems.length === 0) return resolve(source, result.valid, context, info);
    return guard.refuse(context, args, result).then((error) => Promise.reject(error));
  };
}

function describeRules(shape: Shape, inputs: readonly { name: string; description?: string | null }[]): void {
  for (const input of inputs) {
    const field = shape.fields.find(({ name }) => name === input.name);
    if (field) input.description = describeField(field);
  }
}

/**
 * Wraps only the fields that have arguments or an access rule, and writes the rules into their descriptions.
 * type-graphql's own hooks would wrap every field, or pass over those with simple resolvers.
 */
export function applyGuards(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (isInputObjectType(type))
      describeRules(inputShapeNamed(type.name) as Shape, Object.values(type.getFields()));
    if (!isObjectType(type) || type.name.startsWith('__')) continue;
    const isRoot = type === schema.getQueryType() || type === schema.getMutationType();
    for (const field of Object.values(type.getFields()) as GraphQLField<unknown, Context>[]) {
      const { audience } = field.extensions as GuardExtensions;
      const guard = createGuard(field, argumentsShape(type.name, field), isRoot);
      guards.set(field, guard);
      if (isRoot || audience || field.args.length > 0) enforce(field, guard);
      describeRules(guard.shape, field.args);
      if (audience && audience !== 'anyone')
        field.description += ` Access: ${AUDIENCES[audience].join(', ')}.`;
    }
  }
  return schema;
}
