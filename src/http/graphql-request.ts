import type { FastifyRequest } from 'fastify';
import { ANONYMOUS } from '../caller.js';
import { limitExceeded } from '../errors.js';
import { bodyLimitOf, type GraphqlRequest } from '../graphql/limits/query-gate.js';
import type { Settings } from '../config/settings.js';
import { isObject } from '../validation/object-rules.js';
import { type PersistedQueries, persistedHashOf } from './persisted-queries.js';
import { parseJson, readBody } from './request-body.js';
import { BadRequest } from './send-error.js';

// Also what keeps another site's form from posting here.
const JSON_IN_UTF8 = /^application\/json\s*(;\s*charset="?utf-?8"?\s*)?;?$/i;

export interface SentOperation {
  /** Undefined when only a hash was sent, and it is not known. */
  request: GraphqlRequest | undefined;
  sha256: string | undefined;
}

function fromParameters(parameters: unknown, persisted: PersistedQueries): SentOperation {
  if (!isObject(parameters))
    throw new BadRequest('The body must be a JSON object with a "query", or a list of them.');
  const { query, operationName, variables, extensions } = parameters;
  if (operationName != null && typeof operationName !== 'string')
    throw new BadRequest('"operationName" must be a string.');
  if (variables != null && !isObject(variables)) throw new BadRequest('"variables" must be an object.');
  if (extensions != null && !isObject(extensions)) throw new BadRequest('"extensions" must be an object.');
  const sent = typeof query === 'string' && query !== '' ? query : undefined;
  const sha256 = persistedHashOf(extensions ?? undefined, sent);
  if (!sent && (query || !sha256)) throw new BadRequest('"query" must be a GraphQL document.');
  const text = sent ?? persisted.find(sha256 as string);
  if (!text) return { request: undefined, sha256 };
  return {
    request: { query: text, operationName: operationName || undefined, variables: variables ?? {} },
    sha256,
  };
}

/** A request's JSON. For a batch, it notes the size on the request, so that a refusal can answer each operation. */
export async function readParameters(request: FastifyRequest, settings: Settings): Promise<unknown> {
  if (request.method !== 'POST') {
    const { query, operationName, variables, extensions } = request.query as Record<string, unknown>;
    const json = (value: unknown) =>
      typeof value === 'string' ? (value ? parseJson(Buffer.from(value), settings) : null) : value;
    return { query, operationName, variables: json(variables), extensions: json(extensions) };
  }
  if (!JSON_IN_UTF8.test(request.headers['content-type'] ?? ''))
    throw new BadRequest('Send "content-type: application/json".', 415);
  const limit = bodyLimitOf(request.caller ?? ANONYMOUS);
  const parameters = parseJson(await readBody(request.raw, settings, limit), settings);
  if (!Array.isArray(parameters)) return parameters;
  if (parameters.length === 0) throw new BadRequest('A batch must have at least one operation.');
  if (parameters.length > settings.maxBatch)
    throw limitExceeded('maxBatch', settings.maxBatch, 'operations in a request');
  request.batchSize = parameters.length;
  return parameters as unknown[];
}

export const operationsIn = (parameters: unknown, persisted: PersistedQueries): SentOperation[] =>
  (Array.isArray(parameters) ? parameters : [parameters]).map((each) => fromParameters(each, persisted));
