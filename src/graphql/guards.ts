import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLSchema,
  isObjectType,
} from 'graphql';
import { Extensions } from 'type-graphql';
import { accessError, type Audience, AUDIENCES } from '../caller.js';
import { type CodedError, refusal, refuseIfAny } from '../errors.js';
import { type Checked, checkFully } from '../validation/check.js';
import { type Loc, onePerPlace, type Problem } from '../validation/problem.js';
import { emptyShape, type Shape, shapeOf } from '../validation/shape.js';
import type { StoreRules } from '../validation/store-rules.js';
import type { Context } from './context.js';
import { applyShape, fitInputTypes } from './fit-schema.js';
import { argumentsClassOf, directCall, type ResolverMethod, resolverMethodOf } from './resolver-methods.js';

type Args = Record<string, unknown>;
type Resolve = GraphQLFieldResolver<unknown, Context, Args>;

/** Arguments that have failed. `partOf` gives the valid fields of any input object inside `given`. */
export interface Refused {
  valid: Args;
  given: Args;
  partOf: (input: unknown) => Args;
}

/** Looks at the store for a field whose arguments have failed the rules. */
export interface SecondLook {
  /** The records that the arguments would change, by the place of each one's input. */
  stored?: (context: Context, given: Args) => Promise<(loc: Loc) => object | undefined>;
  moreProblems?: (context: Context, args: Refused) => Problem[] | Promise<Problem[]>;
}

interface GuardExtensions extends SecondLook {
  audience?: Audience;
}

/** A field's access rule and argument rules. */
export interface Guard {
  shape: Shape;
  denial(context: Context): CodedError | undefined;
  /** Why arguments, as the client wrote them, would be refused. A caller who is `denied` learns only that. */
  refusal(context: Context, given: Args, denied?: CodedError): Promise<CodedError | undefined>;
}

/** Who may use a field. A query or mutation without it is denied to everyone. */
export const Allow = (audience: Audience) => Extensions({ audience } satisfies GuardExtensions);

/** Problems that the service would find, so that a refusal by the rules can list them in the same answer. */
export const WhenRefused = (moreProblems: SecondLook['moreProblems']) =>
  Extensions({ moreProblems } satisfies GuardExtensions);

const NO_ARGUMENTS = emptyShape('Arguments');
const COERCED = { coerced: true };
const guards = new WeakMap<GraphQLField<unknown, Context>, Guard>();

export function guardOf(field: GraphQLField<unknown, Context>): Guard | undefined {
  return guards.get(field);
}

function argumentsShape(label: string, method: ResolverMethod | undefined, rules?: StoreRules): Shape {
  const declared = argumentsClassOf(method);
  if (!declared) throw new Error(`${label} must take its arguments as an @Args class.`);
  return shapeOf(declared, rules);
}

/** Checks failed arguments again, with all that the store adds to the verdict or takes from it. */
async function lookAgain(
  field: GraphQLField<unknown, Context>,
  shape: Shape,
  context: Context,
  { given, coerced }: { given: Args; coerced: boolean },
  first: Checked,
): Promise<Checked> {
  const { stored, moreProblems } = field.extensions as GuardExtensions;
  if (!stored && !moreProblems) return first;
  const parts = new Map<unknown, Args>();
  const storedAt = await stored?.(context, given);
  const { valid, problems } = await checkFully(shape, given, { coerced, parts, storedAt });
  if (problems.length === 0) return { valid, problems };
  const more = await moreProblems?.(context, { valid, given, partOf: (input) => parts.get(input) ?? {} });
  return { valid, problems: onePerPlace([...problems, ...(more ?? [])]) };
}

function createGuard(field: GraphQLField<unknown, Context>, shape: Shape, isRoot: boolean): Guard {
  const { audience } = field.extensions as GuardExtensions;
  return {
    shape,
    denial: ({ caller }) => (isRoot || audience ? accessError(caller, audience) : undefined),
    async refusal(context, given, denied) {
      const first = await checkFully(shape, given);
      if (first.problems.length === 0) return undefined;
      if (denied) return denied;
      const { problems } = await lookAgain(field, shape, context, { given, coerced: false }, first);
      return problems.length > 0 ? refusal(problems) : undefined;
    },
  };
}

function guarded(field: GraphQLField<unknown, Context>, guard: Guard, resolve: Resolve): Resolve {
  return (source, given, context, info) => {
    const denial = guard.denial(context);
    if (denial) throw denial;
    const result = checkFully(guard.shape, given, COERCED);
    if (!(result instanceof Promise) && result.problems.length === 0)
      return resolve(source, result.valid, context, info);
    return Promise.resolve(result).then(async (first) => {
      const { valid, problems } =
        first.problems.length > 0
          ? await lookAgain(field, guard.shape, context, { given, ...COERCED }, first)
          : first;
      refuseIfAny(problems);
      return resolve(source, valid, context, info);
    });
  };
}

/**
 * Wraps only the fields that have arguments or an access rule, and writes the rules into their descriptions.
 * type-graphql's own hooks would wrap every field, or pass over those with simple resolvers.
 */
export function applyGuards(schema: GraphQLSchema, rules?: StoreRules): GraphQLSchema {
  fitInputTypes(schema, rules);
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith('__')) continue;
    const isRoot = roots.includes(type);
    for (const field of Object.values(type.getFields()) as GraphQLField<unknown, Context>[]) {
      const { audience } = field.extensions as GuardExtensions;
      const hasArguments = field.args.length > 0;
      const method = hasArguments ? resolverMethodOf(type.name, field.name) : undefined;
      const shape = hasArguments ? argumentsShape(`${type.name}.${field.name}`, method, rules) : NO_ARGUMENTS;
      const guard = createGuard(field, shape, isRoot);
      guards.set(field, guard);
      const resolve = (method && directCall(method)) ?? field.resolve ?? defaultFieldResolver;
      if (isRoot || audience || hasArguments) field.resolve = guarded(field, guard, resolve);
      if (field.subscribe) field.subscribe = guarded(field, guard, field.subscribe);
      applyShape(guard.shape, field.args);
      if (audience && audience !== 'anyone')
        field.description += ` Access: ${AUDIENCES[audience].join(', ')}.`;
    }
  }
  return schema;
}
