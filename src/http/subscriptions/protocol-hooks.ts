import { type ExecutionArgs, type ExecutionResult, type GraphQLError, parse } from 'graphql';
import type { ConnectionInitMessage, ServerOptions } from 'graphql-ws';
import type { Refused } from './open-subscription.js';
import type { Session } from './session.js';

const ANY_SUBSCRIPTION = parse('subscription { _ }');

/** Leaves graphql-ws only the protocol: it is told that everything is a subscription, and gets ready answers. */
export const PROTOCOL_HOOKS: ServerOptions<ConnectionInitMessage['payload'], Session> = {
  onConnect: ({ extra, connectionParams }) => extra.introduce(connectionParams),
  onSubscribe: ({ extra }, _id, payload) =>
    ({ document: ANY_SUBSCRIPTION, contextValue: extra.subscribe(payload) }) as ExecutionArgs,
  subscribe: ({ contextValue }) => contextValue as AsyncGenerator<ExecutionResult>,
  onError: (_context, _id, _payload, [error]) => ((error as GraphQLError).originalError as Refused).errors,
};
