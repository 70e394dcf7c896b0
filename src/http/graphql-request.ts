import type { FastifyRequest } from 'fastify';
import { bodyLimitOf, type GraphqlRequest } from '../graphql/limits/query-gate.js';
import type { Settings } from '../config/settings.js';
import { isObject } from '../validation/object-rules.js';
import { parseJson, readBody } from './request-body.js';
import { BadRequest } from './send-error.js';

// Also what keeps another site's form from posting here.
const JSON_IN_UTF8 = /^application\/json\s*(;\s*charset="?utf-?8"?\s*)?;?$/i;

function fromParameters(parameters: unknown): GraphqlRequest {
  if (!isObject(parameters)) throw new BadRequest('The body must be one JSON object with a "query".');
  const { query, operationName, variables, extensions } = parameters;
  if (typeof query !== 'string' || query === '') throw new BadRequest('"query" must be a GraphQL document.');
  if (operationName != null && typeof operationName !== 'string')
    throw new BadRequest('"operationName" must be a string.');
  if (variables != null && !isObject(variables)) throw new BadRequest('"variables" must be an object.');
  if (extensions != null && !isObject(extensions)) throw new BadRequest('"extensions" must be an object.');
  return { query, operationName: operationName || undefined, variables: variables ?? {} };
}

export async function readGraphqlRequest(
  request: FastifyRequest,
  settings: Settings,
): Promise<GraphqlRequest> {
  if (request.method !== 'POST') {
    const { query, operationName, variables, extensions } = request.query as Record<string, unknown>;
    const json = (value: unknown) =>
      typeof value === 'string' ? (value ? parseJson(Buffer.from(value), settings) : null) : value;
    return fromParameters({ query, operationName, variables: json(variables), extensions: json(extensions) });
  }
  if (!JSON_IN_UTF8.test(request.headers['content-type'] ?? ''))
    throw new BadRequest('Send "content-type: application/json".', 415);
  const limit = bodyLimitOf(request.caller);
  return fromParameters(parseJson(await readBody(request.raw, settings, limit), settings));
}
