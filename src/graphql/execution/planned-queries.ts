import { type ApolloServerPlugin, type GraphQLRequestListener, HeaderMap } from '@apollo/server';
import {
  type DocumentNode,
  type GraphQLSchema,
  Kind,
  locatedError,
  type OperationDefinitionNode,
  visit,
} from 'graphql';
import { CodedError } from '../../errors.js';
import type { Context } from '../context.js';
import type { Result } from './bounded-answer.js';
import type { PlanRun, Step } from './plan-steps.js';
import { type ArgumentReader, variableReader } from './planned-arguments.js';
import { planQuery } from './query-plan.js';

// Enough for two conditions. Further combinations are planned for each request.
const MAX_PLANS = 4;

interface Prepared {
  variablesFrom: ArgumentReader;
  conditions: string[];
  /** By the values of the conditions. */
  plans: Map<string, Step | undefined>;
}

// They live as long as one app's gate keeps the document.
const known = new WeakMap<OperationDefinitionNode, Prepared>();

const HTTP = { headers: new HeaderMap() };

/** The variables that `@include` and `@skip` read. */
function conditionsOf(document: DocumentNode): string[] {
  const names = new Set<string>();
  visit(document, {
    Directive({ arguments: args = [] }) {
      for (const { value } of args) if (value.kind === Kind.VARIABLE) names.add(value.name.value);
    },
  });
  return [...names];
}

function prepare(schema: GraphQLSchema, { document, operation }: Query): Prepared {
  const prepared = {
    variablesFrom: variableReader(schema, operation),
    conditions: conditionsOf(document),
    plans: new Map(),
  };
  known.set(operation, prepared);
  return prepared;
}

function variablesOf({ variablesFrom }: Prepared, { variables }: Query) {
  try {
    return variablesFrom(variables);
  } catch {
    return undefined;
  }
}

function planFor(
  schema: GraphQLSchema,
  { document, operation }: Query,
  { conditions, plans }: Prepared,
  variables: Record<string, unknown>,
): Step | undefined {
  // Another operation of the document may use the same name for a condition that this one gives any value.
  const key = conditions.map((name) => (typeof variables[name] === 'boolean' ? variables[name] : '')).join();
  if (plans.has(key)) return plans.get(key);
  const plan = planQuery(schema, document, operation, variables);
  if (plans.size < MAX_PLANS) plans.set(key, plan);
  return plan;
}

export interface Query {
  document: DocumentNode;
  operation: OperationDefinitionNode;
  variables: Record<string, unknown>;
}

/** Undefined on any error: a query changes nothing, so graphql-js simply runs it again. */
async function answerFromPlan(
  schema: GraphQLSchema,
  query: Query,
  context: Context,
): Promise<Result | undefined> {
  const prepared = known.get(query.operation) ?? prepare(schema, query);
  const variables = variablesOf(prepared, query);
  const plan = variables && planFor(schema, query, prepared, variables);
  if (!plan) return undefined;

  const { meter } = context;
  const run: PlanRun = { context, variables, failures: [] };
  const data = (await plan(undefined, run)) as Record<string, unknown>;
  // Running it again would double the wait for a database that is away.
  const outage = run.failures.find((error) => error instanceof CodedError && error.code === 'UNAVAILABLE');
  if (outage) return { data: null, errors: [locatedError(outage, undefined)] };
  if (run.failures.length === 0 || meter.refusal) return { data };
  meter.restart();
  return undefined;
}

/** Answers queries from cached plans: inside Apollo until it has found their document valid, and then ahead of it. */
export class PlannedQueries {
  private readonly valid = new WeakSet<DocumentNode>();
  // By the operation's meter, because Apollo copies its context.
  private readonly inApollo = new WeakMap<Context['meter'], Query>();

  private readonly listener: GraphQLRequestListener<Context> = {
    responseForOperation: async ({ contextValue }) => {
      const query = this.inApollo.get(contextValue.meter);
      if (!query) return null;
      this.valid.add(query.document);
      const singleResult = await answerFromPlan(this.schema, query, contextValue);
      return singleResult ? { http: HTTP, body: { kind: 'single', singleResult } } : null;
    },
  };

  readonly plugin: ApolloServerPlugin<Context> = { requestDidStart: () => Promise.resolve(this.listener) };

  constructor(private readonly schema: GraphQLSchema) {}

  /** Undefined if the query is to be given to Apollo. */
  answer(query: Query, context: Context): Promise<Result | undefined> | undefined {
    if (this.valid.has(query.document)) return answerFromPlan(this.schema, query, context);
    this.inApollo.set(context.meter, query);
    return undefined;
  }
}
