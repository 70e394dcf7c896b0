import type { FastifyInstance } from 'fastify';
import { requireAccess } from '../caller.js';
import { claimOf } from '../db/once.js';
import { CodedError } from '../errors.js';
import { actorOf } from '../features/records/actor.js';
import { importOptionsFromText } from '../features/transfers/import/import.args.js';
import { importRecords } from '../features/transfers/import/import.service.js';
import { withSpooled } from '../features/transfers/import/spool.js';
import type { Runtime } from '../graphql/context.js';
import { streamBody } from './request-body.js';

export function importRoutes(server: FastifyInstance, runtime: Runtime): void {
  const { settings, adminKey } = runtime;
  for (const kind of ['users', 'products'] as const) {
    server.post<{ Querystring: Record<string, unknown> }>(`/imports/${kind}`, (request, reply) => {
      requireAccess(request.caller, 'admin');
      const options = importOptionsFromText(request.query);
      const key = request.headers['idempotency-key'];
      return withSpooled(
        streamBody(request.raw, settings, 'maxImportBytes'),
        settings.dataDir,
        ({ fd, size, sha256 }) => {
          const claim =
            typeof key === 'string'
              ? claimOf(adminKey, request.caller, key, JSON.stringify([kind, options, sha256]))
              : undefined;
          return importRecords(
            runtime,
            { kind, source: { fd }, options, actor: actorOf(request.caller), claim },
            size,
          );
        },
      ).catch((error: unknown) => {
        // With how the file was understood, so that a client can offer to map its columns.
        if (!(error instanceof CodedError && 'columns' in error.facts)) throw error;
        request.errorCodes = [error.code];
        return reply.code(422).send(error.facts);
      });
    });
  }
}
