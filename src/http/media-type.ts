import type { FastifyRequest } from 'fastify';
import Negotiator from 'negotiator';

export const PLAIN_JSON = 'application/json';
export const GRAPHQL_JSON = 'application/graphql-response+json';
export const HTML = 'text/html';

/** What to answer a request to /graphql with, or undefined if it accepts nothing that we have. */
export function mediaTypeFor(request: FastifyRequest): string | undefined {
  const { accept = '*/*' } = request.headers;
  if (accept === '*/*' || accept === PLAIN_JSON) return PLAIN_JSON;
  const parameters = request.query as object;
  const offersPage = request.method !== 'POST' && !('query' in parameters || 'extensions' in parameters);
  return new Negotiator(request.raw).mediaType(
    offersPage ? [PLAIN_JSON, GRAPHQL_JSON, HTML] : [PLAIN_JSON, GRAPHQL_JSON],
  );
}
