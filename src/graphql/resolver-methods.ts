import type { GraphQLFieldResolver } from 'graphql';
import { getMetadataStorage, type ResolverData } from 'type-graphql';
import type { InputClass } from '../validation/shape.js';
import type { Context } from './context.js';

type Storage = ReturnType<typeof getMetadataStorage>;
type Parameter = Storage['params'][number];
type Resolve = GraphQLFieldResolver<unknown, Context, Record<string, unknown>>;
type Instance = Record<string, (...values: unknown[]) => unknown>;

/** The method of a resolver class that serves a field. */
export interface ResolverMethod {
  declared: Storage['queries' | 'fieldResolvers'][number];
  parameters: Parameter[];
}

export function resolverMethodOf(typeName: string, fieldName: string): ResolverMethod | undefined {
  const { queries, mutations, subscriptions, fieldResolvers, objectTypes, params } = getMetadataStorage();
  const owner = objectTypes.find(({ name }) => name === typeName)?.target;
  const roots: Partial<Record<string, ResolverMethod['declared'][]>> = {
    Query: queries,
    Mutation: mutations,
    Subscription: subscriptions,
  };
  const candidates = roots[typeName] ?? fieldResolvers.filter((each) => each.getObjectType?.() === owner);
  const declared = candidates.find(({ schemaName }) => schemaName === fieldName);
  if (!declared) return undefined;
  const parameters = params
    .filter(({ target, methodName }) => target === declared.target && methodName === declared.methodName)
    .sort((a, b) => a.index - b.index);
  return { declared, parameters };
}

export function argumentsClassOf(method: ResolverMethod | undefined): InputClass | undefined {
  return method?.parameters.find((each) => each.kind === 'args')?.getType() as InputClass | undefined;
}

function getterOf(parameter: Parameter): ((data: ResolverData<Context>) => unknown) | undefined {
  if (parameter.kind === 'args') return ({ args }) => args;
  if (parameter.kind === 'info') return ({ info }) => info;
  if (parameter.kind === 'custom') return parameter.options.arg ? undefined : parameter.resolver;
  if (parameter.kind === 'context' && !parameter.propertyName) return ({ context }) => context;
  const isPlainRoot = parameter.kind === 'root' && !parameter.propertyName && !parameter.getType;
  return isPlainRoot ? ({ root }): unknown => root : undefined;
}

/**
 * Calls the method with its arguments as the checker left them. type-graphql would copy them into instances of
 * their classes, and search all types for each field of each object. Undefined for a method that needs more of it.
 */
export function directCall({ declared, parameters }: ResolverMethod): Resolve | undefined {
  const { target, methodName } = declared;
  const getters = parameters.map(getterOf).filter((getter) => getter !== undefined);
  const { middlewares, resolverMiddlewares } = getMetadataStorage();
  const isWrapped = [...middlewares, ...resolverMiddlewares].some((each) => each.target === target);
  const isOnObjectType = 'kind' in declared && declared.kind === 'internal';
  if (getters.length < parameters.length || isWrapped || isOnObjectType) return undefined;

  const instance = new (target as new () => Instance)();
  const method = (instance[methodName] as Instance[string]).bind(instance);
  return (root, args, context, info) => {
    const data = { root, args, context, info };
    try {
      return method(...getters.map((get) => get(data)));
    } catch (error) {
      // Thrown inside a list, it would leave the rejections of earlier items unhandled.
      return Promise.reject(error as Error);
    }
  };
}
