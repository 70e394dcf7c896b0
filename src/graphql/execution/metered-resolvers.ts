import {
  defaultFieldResolver,
  getNullableType,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isLeafType,
  isListType,
  isObjectType,
  responsePathAsArray,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
} from 'graphql';
import { CodedError } from '../../errors.js';
import type { Context } from '../context.js';
import { AnswerMeter, jsonBytes, keyBytes, listBytes, STOPPED } from '../limits/answer-meter.js';
import { pacedRoot } from './paced-roots.js';

export type Field = GraphQLField<unknown, Context>;
type Resolve = GraphQLFieldResolver<unknown, Context>;
type Count = (value: unknown, meter: AnswerMeter) => void;

// Bytes of memory. graphql-js builds its objects as hash tables, and each error has a stack.
const OVERHEAD = { object: 200, field: 50, error: 4000 };

const plainResolvers = new WeakMap<Field, Resolve | undefined>();

/** A field's resolver without the counting, for a plan, which does its own. */
export const plainResolverOf = (field: Field) =>
  plainResolvers.has(field) ? plainResolvers.get(field) : field.resolve;

/** Counts a value without its fields, which count themselves. */
function counterOf(wrapped: GraphQLOutputType): Count {
  const type = getNullableType(wrapped);
  const item = isListType(type) ? counterOf(type.ofType) : undefined;
  const leaf = isLeafType(type) ? type : undefined;
  return function count(value, meter) {
    if (value == null || value instanceof Error) return meter.add('null'.length);
    if (value instanceof Promise)
      return void value.then((settled) => count(settled, meter)).catch(() => undefined);
    if (leaf) return meter.add(jsonBytes(leaf.serialize(value)));
    if (!item) return meter.add('{'.length, OVERHEAD.object);
    if (!Array.isArray(value)) return;
    meter.add(listBytes(value.length));
    for (const each of value) item(each, meter);
  };
}

function countError(error: unknown, meter: AnswerMeter, { path, fieldNodes }: GraphQLResolveInfo): never {
  if (meter.isStopped) throw STOPPED;
  const said = error instanceof CodedError ? [error.message, error.facts] : [];
  // graphql-js reads the document from its start to find the line of each error.
  const search = fieldNodes.reduce((sum, { loc }) => sum + (loc?.start ?? 0), 0);
  meter.add('null'.length);
  meter.addError(jsonBytes([said, responsePathAsArray(path)]), OVERHEAD.error + search);
  throw error;
}

function recordingEffect({ extensions }: Field, resolve: Resolve): Resolve {
  return async (source, args, context, info) => {
    const value = await resolve(source, args, context, info);
    context.meter.completed.push(info.path.key as string);
    context.meter.hasLastingEffect ||= !extensions.harmlessToRepeat;
    return value;
  };
}

function metered(field: Field, resolve: Resolve): Resolve {
  const count = counterOf(field.type);
  const run: Resolve = (source, args, context, info) => {
    const { meter } = context;
    meter.add(keyBytes(info.path.key as string), OVERHEAD.field);
    // Not thrown: graphql-js would drop the list's earlier promises, and their rejections would end the process.
    if (meter.isStopped) return Promise.reject(STOPPED);
    const counted = (value: unknown) => (count(value, meter), value);
    try {
      const value = resolve(source, args, context, info);
      if (!(value instanceof Promise)) return counted(value);
      return value.then(counted, (error) => countError(error, meter, info));
    } catch (error) {
      return countError(error, meter, info);
    }
  };
  return (source, args, context: Context | undefined, info) => {
    // The introspection types belong to every schema in the process, whoever runs it.
    if (!(context?.meter instanceof AnswerMeter)) return resolve(source, args, context as Context, info);
    if (!context.meter.isDue) return run(source, args, context, info);
    return context.pacer.pause().then(() => run(source, args, context, info));
  };
}

/** Has every field that graphql-js runs count its part of the answer, and stop or wait when the meter says so. */
export function meterResolvers(schema: GraphQLSchema): void {
  const fieldsOf = (type: unknown) =>
    isObjectType(type) ? (Object.values(type.getFields()) as Field[]) : [];
  const queries = new Set(fieldsOf(schema.getQueryType()));
  const mutations = new Set(fieldsOf(schema.getMutationType()));
  const meta = [SchemaMetaFieldDef, TypeMetaFieldDef, TypeNameMetaFieldDef] as Field[];
  for (const field of [...meta, ...Object.values(schema.getTypeMap()).flatMap(fieldsOf)]) {
    if (plainResolvers.has(field)) continue;
    const own = field.resolve;
    const plain = own && queries.has(field) ? pacedRoot(field, own) : own;
    plainResolvers.set(field, plain);
    const resolve = plain ?? defaultFieldResolver;
    field.resolve = metered(field, mutations.has(field) ? recordingEffect(field, resolve) : resolve);
  }
}
