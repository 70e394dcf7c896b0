import { createSourceEventStream, type GraphQLError, OperationTypeNode, validate } from 'graphql';
import { CodedError } from '../../errors.js';
import type { Listener } from '../../features/live/live.service.js';
import type { Visit } from '../../graphql/context.js';
import { conditionalRootErrors } from '../../graphql/execution/conditional-roots.js';
import type { Answer, Executor } from '../../graphql/execution/executor.js';
import { formatError, type FormattedError, type Reporter } from '../../graphql/execution/format-error.js';
import { argumentErrors, documentErrors, strayValueError } from '../../graphql/execution/input-errors.js';
import type { GraphqlRequest } from '../../graphql/limits/query-gate.js';

/** Errors that are ready to be sent, and end a subscription. */
export class Refused extends Error {
  constructor(readonly errors: FormattedError[]) {
    super();
  }
}

export interface Asked {
  request: GraphqlRequest;
  visit: Visit;
  reporter: Reporter;
  listener: Listener;
}

/** Admits and checks a subscription as HTTP does a query, and gives an answer for each of its events. */
export async function* answersTo(
  executor: Executor,
  asked: Asked,
  onOpen: () => void,
): AsyncGenerator<Answer> {
  const { request, visit, reporter, listener } = asked;
  const { schema } = executor;
  const admitted = executor.admit(request, visit);
  const { document, operation } = admitted;
  if (!operation) throw new Refused((await executor.answer(request, admitted, visit, reporter)).errors ?? []);
  if (operation.operation !== OperationTypeNode.SUBSCRIPTION)
    throw new CodedError(
      'BAD_REQUEST',
      'This socket takes only subscriptions. POST queries and mutations to /graphql.',
    );

  const context = executor.contextFor(admitted, visit);
  const refused = (errors: readonly GraphQLError[]) =>
    new Refused(errors.map((error) => formatError(error, reporter)));
  const fullAccount = async (errors: readonly GraphQLError[]) => {
    const malformed = documentErrors(schema, document);
    if (malformed.length > 0) return refused(malformed);
    const problems = await argumentErrors(schema, { document, operation }, request.variables, context);
    return refused(
      problems.length > 0 ? problems : errors.map((error) => (error.path ? error : strayValueError(error))),
    );
  };

  const conditional = conditionalRootErrors(document);
  if (conditional.length > 0) throw refused(conditional);
  const invalid = validate(schema, document);
  if (invalid.length > 0) throw await fullAccount(invalid);
  const events = await createSourceEventStream({
    schema,
    document,
    operationName: request.operationName,
    variableValues: request.variables,
    contextValue: context,
    rootValue: listener,
  });
  if (!(Symbol.asyncIterator in events)) throw await fullAccount(events.errors ?? []);

  onOpen();
  for await (const event of events) {
    if (listener.signal.aborted) return;
    const answer = await executor.answerEvent(request, admitted, visit, reporter, event);
    // Going on after a change that could not be sent would leave a gap.
    if (answer.errors) throw new Refused(answer.errors);
    yield answer;
  }
}
