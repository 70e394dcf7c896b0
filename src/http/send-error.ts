import type { FastifyReply, FastifyRequest } from 'fastify';
import { CodedError } from '../errors.js';
import { formatError, type Reporter } from '../graphql/execution/format-error.js';
import { lingerOnClose } from './linger.js';
import { GRAPHQL_JSON, mediaTypeFor } from './media-type.js';

const STATUSES: Record<string, number> = {
  BAD_REQUEST: 400,
  BAD_USER_INPUT: 422,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  LIMIT_EXCEEDED: 400,
  UNAVAILABLE: 503,
};

const LIMIT_STATUSES: Record<string, number> = {
  maxBodyBytes: 413,
  maxAdminBodyBytes: 413,
  maxImportBytes: 413,
  maxRequestsPerMinute: 429,
};

/** A request that is not well-formed HTTP for its route. */
export class BadRequest extends CodedError {
  constructor(
    message: string,
    readonly status = 400,
  ) {
    super('BAD_REQUEST', message);
  }
}

// Fastify's own messages can quote the request, so only their status is kept.
function fromFastify(error: unknown): unknown {
  const status = error instanceof Error && 'statusCode' in error ? Number(error.statusCode) : 500;
  return status < 500 ? new BadRequest('The request is malformed.', status) : error;
}

export function errorSender(log: Reporter['log']) {
  return (thrown: unknown, request: FastifyRequest, reply: FastifyReply): void => {
    const error = fromFastify(thrown);
    const formatted = formatError(error, { id: request.id, log });
    const { code, detail, limit } = formatted.extensions;
    const status =
      error instanceof BadRequest ? error.status : (LIMIT_STATUSES[limit as string] ?? STATUSES[code] ?? 500);
    request.errorCodes = [code];
    if (status === 429) void reply.header('retry-after', request.retryAfter);
    if (status === 401) void reply.header('www-authenticate', 'Bearer');
    if (status === 405) void reply.header('allow', 'POST');
    // GraphQL clients read the body of a 4xx only under this type, which no proxy would use.
    if (request.routeOptions.url === '/graphql' && mediaTypeFor(request) === GRAPHQL_JSON)
      void reply.header('content-type', `${GRAPHQL_JSON}; charset=utf-8`);
    lingerOnClose(request.raw);
    const body = status === 422 ? { detail } : { errors: [formatted] };
    void reply.code(status).send(request.batchSize ? Array(request.batchSize).fill(body) : body);
  };
}
