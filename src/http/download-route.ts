import { open } from 'node:fs/promises';
import { join } from 'node:path';
import contentDisposition from 'content-disposition';
import type { FastifyInstance } from 'fastify';
import { requireAccess } from '../caller.js';
import { CodedError, refusal } from '../errors.js';
import type { Runtime } from '../graphql/context.js';
import { isLiveLink, stampOf } from '../features/transfers/export/download-link.js';
import { exportFolder, isBareName } from '../features/transfers/export/export-folder.js';
import { isStoreFile } from '../features/transfers/export/store-files.js';
import { isWorkbook } from '../sheets/xlsx/open-workbook.js';
import { XLSX_TYPE } from '../sheets/xlsx/fixed-parts.js';
import { notFound, problemAt } from '../validation/problem.js';

type Query = Record<string, unknown>;

const REPLACED = {
  type: 'not_found',
  msg: 'Was replaced after this link was made. Export again for a new one',
};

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
      const path = join(exportFolder(settings), filename);
      // Opened once, so that all that is said of it holds even if an export replaces it meanwhile.
      const file =
        isBareName(filename) && !isStoreFile(settings, path)
          ? await open(path).catch(() => undefined)
          : undefined;
      const stats = await file?.stat({ bigint: true });
      if (!file || !stats?.isFile() || (query.file !== undefined && query.file !== stampOf(stats))) {
        await file?.close();
        throw refusal([problemAt(['filename'], stats?.isFile() ? REPLACED : notFound('export'), filename)]);
      }
      const { buffer: head } = await file.read(Buffer.alloc(4), 0, 4, 0);
      return reply
        .header('content-type', isWorkbook(head) ? XLSX_TYPE : 'text/csv; charset=utf-8')
        .header('content-length', Number(stats.size))
        .header(
          'content-disposition',
          contentDisposition(filename, { fallback: filename.replace(/[^ -~]/gu, '_') }),
        )
        .send(file.createReadStream());
    },
  );
}
