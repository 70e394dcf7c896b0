import type { ApolloServer } from '@apollo/server';
import { execute, GraphQLError, type GraphQLSchema, OperationTypeNode } from 'graphql';
import type { Logger } from 'pino';
import { CodedError } from '../../errors.js';
import type { Settings } from '../../config/settings.js';
import { createApollo } from './apollo.js';
import type { Context, Visit } from '../context.js';
import { type Answer, boundedAnswer, type Outcome, type Result } from './bounded-answer.js';
import { conditionalRootErrors } from './conditional-roots.js';
import { meterResolvers } from './metered-resolvers.js';
import { AnswerMeter } from '../limits/answer-meter.js';
import { Pacer } from '../limits/pacer.js';
import { type Reporter, syntaxError } from './format-error.js';
import { argumentErrors, documentErrors, strayValueError } from './input-errors.js';
import { PlannedQueries } from './planned-queries.js';
import { takesClaim } from '../takes-claim.js';
import { type Admitted, type GraphqlRequest, QueryGate } from '../limits/query-gate.js';

export type { Answer };

const isRefusal = ({ originalError }: GraphQLError) =>
  originalError instanceof CodedError && originalError.code === 'BAD_USER_INPUT';

/** Runs operations on Apollo Server, and replaces its account of bad input with a complete one. */
export class Executor {
  private readonly gate: QueryGate;
  private readonly plans: PlannedQueries;
  private readonly apollo: ApolloServer<Context>;

  constructor(
    readonly schema: GraphQLSchema,
    settings: Settings,
    logger: Logger,
  ) {
    meterResolvers(schema);
    this.gate = new QueryGate(settings);
    this.plans = new PlannedQueries(schema);
    this.apollo = createApollo(schema, logger, this.plans.plugin);
  }

  start(): Promise<void> {
    return this.apollo.start();
  }

  stop(): Promise<void> {
    return this.apollo.stop();
  }

  /** Throws for a query that does not parse or is over a limit. */
  admit(request: GraphqlRequest, { caller, spent }: Visit): Admitted {
    try {
      return this.gate.admit(request, caller, spent);
    } catch (error) {
      throw error instanceof GraphQLError ? syntaxError(error) : error;
    }
  }

  /** Whether the operation is one field, which sees to its own Idempotency-Key. */
  takesClaim(admitted: Admitted, { caller }: Visit): boolean {
    // Anyone else is refused by these fields, and a refusal is best left to the rules for keeping those.
    return caller.kind === 'admin' && takesClaim(this.schema, admitted);
  }

  contextFor({ fieldNames }: Admitted, visit: Visit): Context {
    const { settings, adminKey, caller, address, baseUrl, claim } = visit;
    // A keyed request keeps the very Store that `unlocked` knows it by.
    const db = visit.db.inTransaction ? visit.db : visit.db.forRequest();
    const meter = new AnswerMeter(settings, caller, visit.spent?.answerBytes);
    const pacer = new Pacer(meter);
    return {
      db,
      settings,
      adminKey,
      caller,
      address,
      baseUrl,
      claim,
      fieldNames,
      loaders: new Map(),
      meter,
      pacer,
    };
  }

  async answer(
    request: GraphqlRequest,
    admitted: Admitted,
    visit: Visit,
    reporter: Reporter,
  ): Promise<Answer> {
    return (await this.outcome(request, admitted, visit, reporter)).answer;
  }

  outcome(request: GraphqlRequest, admitted: Admitted, visit: Visit, reporter: Reporter): Promise<Outcome> {
    const context = this.contextFor(admitted, visit);
    const isMutation = admitted.operation?.operation === OperationTypeNode.MUTATION;
    return boundedAnswer(context.meter, isMutation, reporter, () => this.run(request, admitted, context));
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
    const { schema } = this;
    const run = async () =>
      execute({
        schema,
        document: admitted.document,
        operationName,
        variableValues: variables,
        rootValue: event,
        contextValue,
      });
    return (await boundedAnswer(contextValue.meter, false, reporter, run)).answer;
  }

  private async run(request: GraphqlRequest, admitted: Admitted, context: Context): Promise<Result> {
    const { document, operation, checkedFields } = admitted;
    if (!operation || operation.operation === OperationTypeNode.SUBSCRIPTION)
      return { errors: [unrunnable(request, admitted)] };
    const conditional = document.definitions.length > 1 ? conditionalRootErrors(document) : [];
    if (conditional.length > 0) return { errors: conditional };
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

    const query = { document, operation, variables: request.variables };
    const planned = isMutation ? undefined : await this.plans.answer(query, context);
    if (planned) return planned;

    const { body } = await this.apollo.executeOperation(request, { contextValue: context });
    const result = (body as { singleResult: unknown }).singleResult as Result;
    if (!result.errors || context.meter.refusal) return result;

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
