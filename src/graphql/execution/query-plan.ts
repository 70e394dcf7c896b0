import {
  type DocumentNode,
  getArgumentValues,
  getNullableType,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isLeafType,
  isListType,
  isNonNullType,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import {
  collectFields,
  type FieldGroup,
  type Fragments,
  fragmentsOf,
  subSelections,
} from './collect-fields.js';
import type { Context } from '../context.js';

/** One execution of a plan. After a failure its result means nothing. */
export interface PlanRun {
  context: Context;
  variables: Record<string, unknown>;
  failures: unknown[];
}

/** Gives a value's part of the answer, or a promise of it. It never throws or rejects. */
export type Step = (value: unknown, run: PlanRun) => unknown;

// Fragments can multiply a short document, and plans are cached within a budget of document text.
const CHARACTERS_PER_STEP = 4;

class Unplannable extends Error {}

function fail(run: PlanRun, error: unknown): null {
  run.failures.push(error);
  return null;
}

async function settle<Holder extends object>(holder: Holder): Promise<Holder> {
  const slots = holder as Record<string, unknown>;
  for (const key of Object.keys(slots)) if (slots[key] instanceof Promise) slots[key] = await slots[key];
  return holder;
}

class Planner {
  constructor(
    private readonly schema: GraphQLSchema,
    private readonly fragments: Fragments,
    private stepsLeft: number,
  ) {}

  object(type: GraphQLObjectType, sets: SelectionSetNode[]): Step {
    const { groups } = collectFields(sets, this.fragments, this.includes);
    if (groups.has('__proto__')) throw new Unplannable();
    const fields = [...groups].map(([key, group]) => ({ key, step: this.field(type, group) }));
    const blank = Object.fromEntries(fields.map(({ key }) => [key, null]));
    return (source, run) => {
      const result: Record<string, unknown> = { ...blank };
      let waits = false;
      for (const { key, step } of fields)
        if ((result[key] = step(source, run)) instanceof Promise) waits = true;
      return waits ? settle(result) : result;
    };
  }

  private readonly includes = ({ directives }: SelectionNode): boolean => {
    if (directives?.length || this.stepsLeft-- < 0) throw new Unplannable();
    return true;
  };

  private field(parentType: GraphQLObjectType, group: FieldGroup): Step {
    const [node] = group;
    const fieldName = node.name.value;
    if (fieldName === '__typename') return () => parentType.name;
    const field = parentType.getFields()[fieldName] as GraphQLField<unknown, Context> | undefined;
    if (!field) throw new Unplannable();

    const complete = this.value(field.type, subSelections(group));
    const { resolve } = field;
    if (!resolve) return (source, run) => complete((source as Record<string, unknown>)[fieldName], run);
    // All of it that any resolver here reads.
    const info = { schema: this.schema, fieldName } as GraphQLResolveInfo;
    return (source, run) => {
      try {
        const value = resolve(
          source,
          getArgumentValues(field as GraphQLField<unknown, unknown>, node, run.variables),
          run.context,
          info,
        );
        if (!(value instanceof Promise)) return complete(value, run);
        return value.then(
          (resolved) => complete(resolved, run),
          (error: unknown) => fail(run, error),
        );
      } catch (error) {
        return fail(run, error);
      }
    };
  }

  private value(wrapped: GraphQLOutputType, sets: SelectionSetNode[]): Step {
    const type = getNullableType(wrapped);
    const onNull = isNonNullType(wrapped) ? (run: PlanRun) => fail(run, undefined) : () => null;
    if (isLeafType(type)) {
      return (value, run) => {
        try {
          return value == null ? onNull(run) : type.serialize(value);
        } catch (error) {
          return fail(run, error);
        }
      };
    }
    const present = isListType(type)
      ? listOf(this.value(type.ofType, sets))
      : this.object(type as GraphQLObjectType, sets);
    return (value, run) => (value == null ? onNull(run) : present(value, run));
  }
}

function listOf(item: Step): Step {
  return (values, run) => {
    const results = (values as unknown[]).map((value) => item(value, run));
    return results.some((result) => result instanceof Promise) ? Promise.all(results) : results;
  };
}

/**
 * A valid query as a tree of closures, which spares each run graphql-js's per-field bookkeeping. It covers
 * only runs without errors, and gives undefined for directives and introspection. graphql-jit would be
 * faster still, but compiles what clients send into code, and overflows on our recursive filters.
 */
export function planQuery(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): Step | undefined {
  const planner = new Planner(schema, fragmentsOf(document), (document.loc?.end ?? 0) / CHARACTERS_PER_STEP);
  try {
    return planner.object(schema.getQueryType() as GraphQLObjectType, [operation.selectionSet]);
  } catch (error) {
    if (error instanceof Unplannable) return undefined;
    throw error;
  }
}
