import { open } from 'node:fs/promises';
import { join } from 'node:path';
import contentDisposition from 'content-disposition';
import type { FastifyInstance } from 'fastify';
import { requireAccess } from '../caller.js';
import { CodedError, refusal } from '../errors.js';
import type { Runtime } from '../graphql/context.js';
import { claimOf } from '../db/once.js';
import { isLiveLink } from '../features/transfers/download-link.js';
import { exportFolder, isBareName } from '../features/transfers/export-folder.js';
import { importOptionsFromText } from '../features/transfers/import.args.js';
import { withSpooled } from '../features/transfers/spool.js';
import { importRecords } from '../features/transfers/transfer.service.js';
import { notFound, problemAt } from '../validation/problem.js';
import { streamBody } from './request-body.js';

type Query = Record<string, unknown>;

function downloadRoute(server: FastifyInstance, { settings, adminKey }: Runtime): void {
  server.get<{ Params: { filename: string }; Querystring: Query }>(
    '/exports/:filename',
    async (request, reply) => {
      const {
        params: { filename },
        query,
        caller,
      } = request;
      if (caller.kind !== 'admin' && !isLiveLink(adminKey, filename, query)) {
        if (query.signature)
          throw new CodedError(
            'FORBIDDEN',
            'The link has expired or was changed. Export again for a new one.',
          );
        requireAccess(caller, 'admin');
      }
      // Opened once, so that its length and its bytes agree even if an export replaces it meanwhile.
      const file = isBareName(filename)
        ? await open(join(exportFolder(settings), filename)).catch(() => undefined)
        : undefined;
      const stats = await file?.stat();
      if (!file || !stats?.isFile()) {
        await file?.close();
        throw refusal([problemAt(['filename'], notFound('export'), filename)]);
      }
      return reply
        .header('content-type', 'text/csv; charset=utf-8')
        .header('content-length', stats.size)
        .header(
          'content-disposition',
          contentDisposition(filename, { fallback: filename.replace(/[^ -~]/gu, '_') }),
        )
        .send(file.createReadStream());
    },
  );
}

function importRoutes(server: FastifyInstance, runtime: Runtime): void {
  const { settings, adminKey } = runtime;
  for (const kind of ['users', 'products'] as const) {
    server.post<{ Querystring: Query }>(`/imports/${kind}`, (request) => {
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
          return importRecords(runtime, { kind, source: { fd }, options, claim }, size);
        },
      );
    });
  }
}

export function fileRoutes(server: FastifyInstance, runtime: Runtime): void {
  downloadRoute(server, runtime);
  importRoutes(server, runtime);
}
