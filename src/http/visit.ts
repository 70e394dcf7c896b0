import type { FastifyRequest } from 'fastify';
import type { Caller } from '../caller.js';
import type { Runtime, Visit } from '../graphql/context.js';
import { clientAddress } from './client-address.js';

declare module 'fastify' {
  interface FastifyRequest {
    caller: Caller;
    /** The codes of the errors in the answer, for the log and the metrics. */
    errorCodes: string[] | undefined;
    /** Seconds until the rate limit lets this address in again. */
    retryAfter: number | undefined;
    /** The number of operations, if the body is a list of them. */
    batchSize: number | undefined;
  }
}

export function visitOf({ db, settings, adminKey }: Runtime, request: FastifyRequest): Visit {
  return {
    db,
    settings,
    adminKey,
    caller: request.caller,
    address: () => clientAddress(request),
    baseUrl: () => settings.publicUrl?.replace(/\/+$/, '') ?? `${request.protocol}://${request.host}`,
  };
}
