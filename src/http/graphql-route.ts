import { Readable } from 'node:stream';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Runtime } from '../graphql/context.js';
import { isLarge, passedAnswerLimit } from '../graphql/execution/bounded-answer.js';
import type { Answer, Executor } from '../graphql/execution/executor.js';
import { isServerFault, type Reporter } from '../graphql/execution/format-error.js';
import type { Spent } from '../graphql/limits/query-gate.js';
import { jsonInPieces } from './answer-text.js';
import type { Callers } from './callers.js';
import { operationsIn, readParameters, type SentOperation } from './graphql-request.js';
import { GRAPHQL_JSON, HTML, mediaTypeFor, PLAIN_JSON } from './media-type.js';
import { sharedNextTurn, waitForCompany } from './next-turn.js';
import { Operations } from './operations.js';
import { NOT_PERSISTED, PersistedQueries } from './persisted-queries.js';
import { sendPlayground } from './playground.js';
import { BadRequest } from './send-error.js';
import { visitOf } from './visit.js';

const STREAMED_BYTES = 1024 ** 2;

const lengthOf = (pieces: Buffer[]) => pieces.reduce((sum, { length }) => sum + length, 0);

function noteForLog(request: FastifyRequest, { names }: Operations, { errors }: Answer): void {
  if (names.length > 0) request.operationName = names.join();
  if (errors)
    request.errorCodes = [...(request.errorCodes ?? []), ...errors.map(({ extensions }) => extensions.code)];
}

function bodyOf(pieces: Buffer[], reply: FastifyReply): Buffer | Readable {
  const length = lengthOf(pieces);
  if (length < STREAMED_BYTES) return Buffer.concat(pieces);
  void reply.header('content-length', length);
  return Readable.from(pieces);
}

/** Each answer is turned into bytes before the next is built, and leaves the next only the rest of the limit. */
async function answerBatch(
  request: FastifyRequest,
  operations: Operations,
  sent: SentOperation[],
  spent: Spent,
) {
  const pieces: Buffer[] = [];
  for (const operation of sent) {
    const answer = await operations.answer(operation);
    noteForLog(request, operations, answer);
    const text = isLarge(answer) ? await jsonInPieces(answer) : [Buffer.from(JSON.stringify(answer))];
    pieces.push(Buffer.from(pieces.length === 0 ? '[' : ','), ...text);
    spent.answerBytes = passedAnswerLimit(answer) ? Infinity : lengthOf(pieces);
    await sharedNextTurn();
  }
  return [...pieces, Buffer.from(']')];
}

/** GraphQL over HTTP. Apollo's own HTTP layer can neither vary the body limit by caller nor run in a transaction. */
export function graphqlRoute(
  server: FastifyInstance,
  runtime: Runtime,
  executor: Executor,
  { countMore }: Callers,
  log: Reporter['log'],
): void {
  const persisted = new PersistedQueries();
  server.route({
    method: ['GET', 'POST'],
    url: '/graphql',
    // A batch that is refused for its caller has not been read yet, and its client expects an answer per operation.
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- Fastify awaits it, whatever its types say.
    async errorHandler(error, request) {
      if (request.method === 'POST' && request.raw.readableFlowing === null && !request.raw.destroyed)
        await readParameters(request, runtime.settings).catch(() => undefined);
      throw error;
    },
    async handler(request, reply) {
      const mediaType = mediaTypeFor(request);
      if (mediaType === HTML) return sendPlayground(reply);
      if (!mediaType) throw new BadRequest(`Accept ${PLAIN_JSON} or ${GRAPHQL_JSON}.`, 406);

      const parameters = await readParameters(request, runtime.settings);
      if (request.batchSize) await countMore(request, request.batchSize - 1);
      const sent = operationsIn(parameters, persisted);
      await waitForCompany();
      const visit = visitOf(runtime, request);
      const key = request.headers['idempotency-key'];
      const operations = new Operations(
        executor,
        persisted,
        {
          visit,
          reporter: { id: request.id, log },
          isPost: request.method === 'POST',
          idempotencyKey: typeof key === 'string' ? key : undefined,
        },
        sent,
      );
      const contentType = `${mediaType}; charset=utf-8`;
      if (request.batchSize) {
        const pieces = await answerBatch(request, operations, sent, (visit.spent = {}));
        return bodyOf(pieces, reply.type(contentType));
      }

      const answer = await operations.answer(sent[0] as SentOperation);
      noteForLog(request, operations, answer);
      // Clients of plain JSON cannot tell a 4xx from a proxy's, so they get 200 for any well-formed request.
      if (answer.data === undefined && mediaType === GRAPHQL_JSON && answer !== NOT_PERSISTED)
        void reply.code(answer.errors?.some(isServerFault) ? 503 : 400);
      void reply.header('content-type', contentType);
      return isLarge(answer) ? bodyOf(await jsonInPieces(answer), reply) : JSON.stringify(answer);
    },
  });
}
