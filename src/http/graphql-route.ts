import type { FastifyInstance, FastifyRequest } from 'fastify';
import { OperationTypeNode } from 'graphql';
import Negotiator from 'negotiator';
import type { Runtime, Visit } from '../graphql/context.js';
import type { Answer, Executor } from '../graphql/execution/executor.js';
import { formatError, isServerFault, type Reporter } from '../graphql/execution/format-error.js';
import { claimOf } from '../db/once.js';
import { answerHandedOver, answerOnce } from '../graphql/execution/answer-once.js';
import { readGraphqlRequest } from './graphql-request.js';
import { sharedNextTurn } from './next-turn.js';
import { sendPlayground } from './playground.js';
import { BadRequest } from './send-error.js';
import { visitOf } from './visit.js';

const PLAIN_JSON = 'application/json';
const GRAPHQL_JSON = 'application/graphql-response+json';
const HTML = 'text/html';

function mediaTypeFor(request: FastifyRequest): string | undefined {
  const { accept = '*/*' } = request.headers;
  if (accept === '*/*' || accept === PLAIN_JSON) return PLAIN_JSON;
  const offersPage = request.method !== 'POST' && !('query' in (request.query as object));
  return new Negotiator(request.raw).mediaType(
    offersPage ? [PLAIN_JSON, GRAPHQL_JSON, HTML] : [PLAIN_JSON, GRAPHQL_JSON],
  );
}

/** GraphQL over HTTP. Apollo's own HTTP layer can neither vary the body limit by caller nor run in a transaction. */
export function graphqlRoute(
  server: FastifyInstance,
  runtime: Runtime,
  executor: Executor,
  log: Reporter['log'],
): void {
  server.route({
    method: ['GET', 'POST'],
    url: '/graphql',
    async handler(request, reply) {
      const mediaType = mediaTypeFor(request);
      if (mediaType === HTML) return sendPlayground(reply);
      if (!mediaType) throw new BadRequest(`Accept ${PLAIN_JSON} or ${GRAPHQL_JSON}.`, 406);

      const operation = await readGraphqlRequest(request, runtime.settings);
      await sharedNextTurn();
      const visit = visitOf(runtime, request);
      const reporter = { id: request.id, log };
      const key = request.headers['idempotency-key'];
      let answer: Answer;
      try {
        const admitted = executor.admit(operation, visit);
        const isMutation = admitted.operation?.operation === OperationTypeNode.MUTATION;
        if (isMutation && request.method !== 'POST') {
          void reply.header('allow', 'POST');
          throw new BadRequest('Send a mutation with POST.', 405);
        }
        const run = (scope: Visit) => executor.answer(operation, admitted, scope, reporter);
        answer = await (isMutation && typeof key === 'string'
          ? (executor.takesClaim(admitted) ? answerHandedOver : answerOnce)(
              visit,
              claimOf(visit.adminKey, visit.caller, key, JSON.stringify(operation)),
              run,
            )
          : run(visit));
      } catch (error) {
        if (error instanceof BadRequest) throw error;
        answer = { errors: [formatError(error, reporter)] };
      }

      request.errorCodes = answer.errors?.map(({ extensions }) => extensions.code);
      // Clients of plain JSON cannot tell a 4xx from a proxy's, so they get 200 for any well-formed request.
      if (answer.data === undefined && mediaType === GRAPHQL_JSON) {
        void reply.code(answer.errors?.some(isServerFault) ? 503 : 400);
      }
      void reply.header('content-type', `${mediaType}; charset=utf-8`);
      return JSON.stringify(answer);
    },
  });
}
