import {
  type DocumentNode,
  type FieldNode,
  getDirectiveValues,
  getNullableType,
  GraphQLIncludeDirective,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  GraphQLError,
  GraphQLSkipDirective,
  GraphQLString,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import {
  appliesTo,
  collectFields,
  type FieldGroup,
  type Fragments,
  fragmentsOf,
  subSelections,
} from './collect-fields.js';
import { type Field, plainResolverOf } from './metered-resolvers.js';
import {
  fail,
  leafStep,
  listStep,
  objectStep,
  type Plain,
  type PlannedField,
  type Step,
  valueStep,
} from './plan-steps.js';
import { type ArgumentReader, argumentReader } from './planned-arguments.js';

// Fragments can multiply a short document, and plans are cached within a budget of document text.
const CHARACTERS_PER_STEP = 4;

class Unplannable extends Error {}

const typeName = leafStep(GraphQLString);

/** A resolver that reads what a plan does not know fails, and so is run by graphql-js. */
function infoOf(known: Partial<GraphQLResolveInfo>): GraphQLResolveInfo {
  return new Proxy(known as GraphQLResolveInfo, {
    get(info, key) {
      if (key in info) return info[key as keyof GraphQLResolveInfo];
      throw new Unplannable();
    },
  });
}

const PLAIN_KINDS: Partial<Record<string, Plain>> = {
  ID: 'string',
  String: 'string',
  Boolean: 'boolean',
  Int: 'int',
  Float: 'number',
  Money: 'number',
};

function plainOf(type: GraphQLObjectType, [{ name }]: FieldGroup): PlannedField['plain'] {
  const field = type.getFields()[name.value] as Field | undefined;
  const kind = field && !plainResolverOf(field) && PLAIN_KINDS[String(getNullableType(field.type))];
  return kind ? { property: field.name, kind } : undefined;
}

class Planner {
  // Shared, because a fragment's arguments may be long and it may be spread many times.
  private readonly readers = new Map<string, ArgumentReader>();

  constructor(
    readonly schema: GraphQLSchema,
    readonly fragments: Fragments,
    private readonly variables: Record<string, unknown>,
    private stepsLeft: number,
  ) {}

  object(type: GraphQLObjectType, sets: SelectionSetNode[], isRoot = false): Step {
    const { groups } = collectFields(sets, this.fragments, (selection) => this.includes(type, selection));
    if (groups.has('__proto__') || type.isTypeOf) throw new Unplannable();
    return objectStep(
      [...groups].map(([key, group]) => ({
        key,
        step: this.field(type, group),
        plain: plainOf(type, group),
      })),
      isRoot,
    );
  }

  private includes(type: GraphQLObjectType, selection: SelectionNode): boolean {
    if (this.stepsLeft-- < 0) throw new Unplannable();
    return (
      getDirectiveValues(GraphQLSkipDirective, selection, this.variables)?.if !== true &&
      getDirectiveValues(GraphQLIncludeDirective, selection, this.variables)?.if !== false &&
      appliesTo(type, selection, this)
    );
  }

  private field(parentType: GraphQLObjectType, group: FieldGroup): Step {
    const [node] = group;
    const fieldName = node.name.value;
    if (fieldName === '__typename') return (_, run) => typeName(parentType.name, run);
    const field = parentType.getFields()[fieldName] as Field | undefined;
    if (!field) throw new Unplannable();

    const complete = this.value(field.type, subSelections(group));
    const resolve = plainResolverOf(field);
    if (!resolve) {
      return (source, run) => {
        try {
          return complete((source as Record<string, unknown>)[fieldName], run);
        } catch (error) {
          return fail(run, error);
        }
      };
    }
    const info = infoOf({
      schema: this.schema,
      fieldName,
      fieldNodes: group,
      parentType,
      returnType: field.type,
    });
    const argumentsFrom = this.reader(parentType, field, node);
    return (source, run) => {
      try {
        return complete(resolve(source, argumentsFrom(run.variables), run.context, info), run);
      } catch (error) {
        return fail(run, error);
      }
    };
  }

  private reader({ name }: GraphQLObjectType, field: Field, node: FieldNode): ArgumentReader {
    const place = `${name} ${node.loc?.start}`;
    const reader = this.readers.get(place) ?? argumentReader(field.args, node.arguments);
    this.readers.set(place, reader);
    return reader;
  }

  private value(wrapped: GraphQLOutputType, sets: SelectionSetNode[]): Step {
    const type = getNullableType(wrapped);
    const isNullable = !isNonNullType(wrapped);
    if (isLeafType(type)) return valueStep(leafStep(type), isNullable);
    if (isListType(type)) return valueStep(listStep(this.value(type.ofType, sets)), isNullable);
    if (isObjectType(type)) return valueStep(this.object(type, sets), isNullable);
    throw new Unplannable();
  }
}

/**
 * A valid query as a tree of closures, which spares each run graphql-js's per-field bookkeeping. It holds for
 * these values of `@include` and `@skip`, covers only runs without errors, and gives undefined for introspection
 * and for fields that are interfaces or unions. graphql-jit would be faster still, but compiles what clients
 * send into code, and overflows on our recursive filters.
 */
export function planQuery(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Record<string, unknown> = {},
): Step | undefined {
  const steps = (document.loc?.end ?? 0) / CHARACTERS_PER_STEP;
  const planner = new Planner(schema, fragmentsOf(document), variables, steps);
  try {
    return planner.object(schema.getQueryType() as GraphQLObjectType, [operation.selectionSet], true);
  } catch (error) {
    // A null for a directive's condition is graphql-js's to report.
    if (error instanceof Unplannable || error instanceof GraphQLError) return undefined;
    throw error;
  }
}
