import { open } from 'node:fs/promises';
import { join } from 'node:path';
import contentDisposition from 'content-disposition';
import type { FastifyInstance } from 'fastify';
import { requireAccess } from '../caller.js';
import { CodedError, refusal } from '../errors.js';
import type { Runtime } from '../graphql/context.js';
import { isLiveLink } from '../features/transfers/export/download-link.js';
import { exportFolder, isBareName } from '../features/transfers/export/export-folder.js';
import { notFound, problemAt } from '../validation/problem.js';

type Query = Record<string, unknown>;

export function downloadRoute(server: FastifyInstance, { settings, adminKey }: Runtime): void {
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
