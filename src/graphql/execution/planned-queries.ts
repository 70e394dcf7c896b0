import { type ApolloServerPlugin, type GraphQLRequestListener, HeaderMap } from '@apollo/server';
import { getVariableValues, locatedError, type OperationDefinitionNode, OperationTypeNode } from 'graphql';
import { CodedError } from '../../errors.js';
import type { Context } from '../context.js';
import { planQuery, type PlanRun, type Step } from './query-plan.js';

// A plan lives as long as Apollo keeps its document.
const plans = new WeakMap<OperationDefinitionNode, Step | undefined>();

const HTTP = { headers: new HeaderMap() };

const listener: GraphQLRequestListener<Context> = {
  async responseForOperation({ schema, document, operation, request, contextValue }) {
    if (operation?.operation !== OperationTypeNode.QUERY) return null;
    if (!plans.has(operation)) plans.set(operation, planQuery(schema, document, operation));
    const plan = plans.get(operation);
    const variables =
      plan &&
      getVariableValues(schema, operation.variableDefinitions ?? [], request.variables ?? {}, {
        maxErrors: 1,
      }).coerced;
    if (!plan || !variables) return null;

    const run: PlanRun = { context: contextValue, variables, failures: [] };
    const data = (await plan(undefined, run)) as Record<string, unknown>;
    // Running it again would double the wait for a database that is away.
    const outage = run.failures.find((error) => error instanceof CodedError && error.code === 'UNAVAILABLE');
    if (run.failures.length > 0 && !outage) return null;
    const singleResult = outage ? { data: null, errors: [locatedError(outage, undefined)] } : { data };
    return { http: HTTP, body: { kind: 'single', singleResult } };
  },
};

/** Answers queries from a cached plan. A query changes nothing, so on any error graphql-js simply runs it again. */
export const plannedQueries: ApolloServerPlugin<Context> = {
  requestDidStart: () => Promise.resolve(listener),
};
