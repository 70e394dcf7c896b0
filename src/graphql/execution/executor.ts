import type { ApolloServer } from '@apollo/server';
import { execute, GraphQLError, type GraphQLSchema, OperationTypeNode } from 'graphql';
import type { Logger } from 'pino';
import { CodedError } from '../../errors.js';
import type { Settings } from '../../config/settings.js';
import { createApollo } from './apollo.js';
import type { Context, Visit } from '../context.js';
import { formatError, type FormattedError, type Reporter, syntaxError } from './format-error.js';
import { argumentErrors, documentErrors, strayValueError } from './input-errors.js';
import { takesClaim } from '../takes-claim.js';
import { type Admitted, type GraphqlRequest, QueryGate } from '../limits/query-gate.js';

export interface Answer {
  data?: Record<string, unknown> | null;
  errors?: FormattedError[];
}

interface Result {
  data?: Answer['data'];
  errors?: readonly GraphQLError[];
}

const isRefusal = ({ originalError }: GraphQLError) =>
  originalError instanceof CodedError && originalError.code === 'BAD_USER_INPUT';

/** Runs operations on Apollo Server, and replaces its account of bad input with a complete one. */
export class Executor {
  private readonly gate: QueryGate;
  private readonly apollo: ApolloServer<Context>;

  constructor(
    readonly schema: GraphQLSchema,
    settings: Settings,
    logger: Logger,
  ) {
    this.gate = new QueryGate(settings);
    this.apollo = createApollo(schema, logger);
  }

  start(): Promise<void> {
    return this.apollo.start();
  }

  stop(): Promise<void> {
    return this.apollo.stop();
  }

  /** Throws for a query that does not parse or is over a limit. */
  admit(request: GraphqlRequest, { caller }: Visit): Admitted {
    try {
      return this.gate.admit(request, caller);
    } catch (error) {
      throw error instanceof GraphQLError ? syntaxError(error) : error;
    }
  }

  /** Whether the operation is one field, which sees to its own Idempotency-Key. */
  takesClaim(admitted: Admitted): boolean {
    return takesClaim(this.schema, admitted);
  }

  contextFor({ fieldNames }: Admitted, visit: Visit): Context {
    const { db, settings, adminKey, caller, address, baseUrl, claim } = visit;
    return { db, settings, adminKey, caller, address, baseUrl, claim, fieldNames, loaders: new Map() };
  }

  async answer(
    request: GraphqlRequest,
    admitted: Admitted,
    visit: Visit,
    reporter: Reporter,
  ): Promise<Answer> {
    return toAnswer(await this.run(request, admitted, this.contextFor(admitted, visit)), reporter);
  }

  /** One event of a subscription whose document is valid. */
  async answerEvent(
    { operationName, variables }: GraphqlRequest,
    admitted: Admitted,
    visit: Visit,
    reporter: Reporter,
    event: unknown,
  ): Promise<Answer> {
    const contextValue = this.contextFor(admitted, visit);
    const result = await execute({
      schema: this.schema,
      document: admitted.document,
      operationName,
      variableValues: variables,
      rootValue: event,
      contextValue,
    });
    return toAnswer(result, reporter);
  }

  private async run(request: GraphqlRequest, admitted: Admitted, context: Context): Promise<Result> {
    const { document, operation, checkedFields } = admitted;
    if (!operation || operation.operation === OperationTypeNode.SUBSCRIPTION)
      return { errors: [unrunnable(request, admitted)] };
    const refusals = () => argumentErrors(this.schema, { document, operation }, request.variables, context);
    const orDocumentErrors = (errors: GraphQLError[]): Result => {
      const malformed = documentErrors(this.schema, document);
      return { errors: malformed.length > 0 ? malformed : errors };
    };

    // Mutation fields run one by one. Without a look ahead, the first would be stored and the second refused.
    const isMutation = operation.operation === OperationTypeNode.MUTATION;
    if (isMutation && checkedFields > 1) {
      const errors = await refusals();
      if (errors.length > 0) return orDocumentErrors(errors);
    }

    const { body } = await this.apollo.executeOperation(request, { contextValue: context });
    const result = (body as { singleResult: unknown }).singleResult as Result;
    if (!result.errors) return result;

    if (result.data === undefined) {
      const errors = await refusals();
      return orDocumentErrors(errors.length > 0 ? errors : result.errors.map(strayValueError));
    }
    // One refused field can end execution before its siblings are reached, or be refused once per parent.
    if (!isMutation && result.errors.some(isRefusal)) {
      const errors = await refusals();
      if (errors.length > 0)
        return {
          data: result.data,
          errors: [...errors, ...result.errors.filter((error) => !isRefusal(error))],
        };
    }
    return result;
  }
}

function unrunnable({ operationName }: GraphqlRequest, { operation }: Admitted): GraphQLError {
  const message = operation
    ? 'Send a subscription over a WebSocket to /graphql, with the graphql-ws protocol.'
    : operationName
      ? 'The document has no operation with that operationName.'
      : 'The document must have one operation, or operationName must choose one.';
  return new GraphQLError(message, { extensions: { code: 'OPERATION_RESOLUTION_FAILURE' } });
}

function toAnswer({ data, errors }: Result, reporter: Reporter): Answer {
  return errors ? { errors: errors.map((error) => formatError(error, reporter)), data } : { data };
}
