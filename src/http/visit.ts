import { normalizeIP } from '@fastify/rate-limit';
import type { FastifyRequest } from 'fastify';
import type { Caller } from '../caller.js';
import type { Runtime, Visit } from '../graphql/context.js';

declare module 'fastify' {
  interface FastifyRequest {
    caller: Caller;
    /** The codes of the errors in the answer, for the log and the metrics. */
    errorCodes: string[] | undefined;
  }
}

export function visitOf({ db, settings, adminKey }: Runtime, request: FastifyRequest): Visit {
  return {
    db,
    settings,
    adminKey,
    caller: request.caller,
    address: () => normalizeIP(request.ip),
    baseUrl: () => settings.publicUrl?.replace(/\/+$/, '') ?? `${request.protocol}://${request.host}`,
  };
}
