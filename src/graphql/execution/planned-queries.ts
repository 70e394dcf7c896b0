import { type ApolloServerPlugin, type GraphQLRequestListener, HeaderMap } from '@apollo/server';
import {
  type DocumentNode,
  getVariableValues,
  type GraphQLSchema,
  Kind,
  locatedError,
  type OperationDefinitionNode,
  OperationTypeNode,
  visit,
} from 'graphql';
import { CodedError } from '../../errors.js';
import type { Context } from '../context.js';
import type { PlanRun, Step } from './plan-steps.js';
import { planQuery } from './query-plan.js';

// Enough for two conditions. Further combinations are planned for each request.
const MAX_PLANS = 4;

// An operation's plans, by the values of its conditions. They live as long as one app's Apollo keeps the document.
const known = new WeakMap<
  OperationDefinitionNode,
  { conditions: string[]; plans: Map<string, Step | undefined> }
>();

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

function planFor(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Record<string, unknown>,
): Step | undefined {
  let entry = known.get(operation);
  if (!entry) known.set(operation, (entry = { conditions: conditionsOf(document), plans: new Map() }));
  const { conditions, plans } = entry;
  // Another operation of the document may use the same name for a condition that this one gives any value.
  const key = conditions.map((name) => (typeof variables[name] === 'boolean' ? variables[name] : '')).join();
  if (plans.has(key)) return plans.get(key);
  const plan = planQuery(schema, document, operation, variables);
  if (plans.size < MAX_PLANS) plans.set(key, plan);
  return plan;
}

const listener: GraphQLRequestListener<Context> = {
  async responseForOperation({ schema, document, operation, request, contextValue }) {
    if (operation?.operation !== OperationTypeNode.QUERY) return null;
    const definitions = operation.variableDefinitions ?? [];
    const variables = getVariableValues(schema, definitions, request.variables ?? {}, {
      maxErrors: 1,
    }).coerced;
    const plan = variables && planFor(schema, document, operation, variables);
    if (!plan) return null;

    const { meter } = contextValue;
    const run: PlanRun = { context: contextValue, variables, failures: [] };
    const data = (await plan(undefined, run)) as Record<string, unknown>;
    // Running it again would double the wait for a database that is away.
    const outage = run.failures.find((error) => error instanceof CodedError && error.code === 'UNAVAILABLE');
    if (run.failures.length > 0 && !outage && !meter.refusal) {
      meter.restart();
      return null;
    }
    const singleResult = outage ? { data: null, errors: [locatedError(outage, undefined)] } : { data };
    return { http: HTTP, body: { kind: 'single', singleResult } };
  },
};

/** Answers queries from a cached plan. A query changes nothing, so on any error graphql-js simply runs it again. */
export const plannedQueries: ApolloServerPlugin<Context> = {
  requestDidStart: () => Promise.resolve(listener),
};
