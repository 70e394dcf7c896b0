import type { ScanReply, ScanRequest } from './scanners.js';
import { failureOf, SqliteFile } from './sqlite-file.js';

const reply = (message: ScanReply) => process.send?.(message, () => undefined);

// Ctrl-C and service managers signal the whole group, while the server still has requests to finish.
// This process ends when the server ends it, or is gone.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);

// Mapped pages are read without a copy. A failing disk then ends the process, which here costs only one scan.
const MAPPED_BYTES = 2 * 1024 ** 3;

function open({ path, timeoutMs }: ScanRequest): SqliteFile {
  const opened = new SqliteFile(path, { readonly: true, timeout: timeoutMs });
  opened.handle.pragma(`mmap_size = ${MAPPED_BYTES}`);
  return opened;
}

let file: SqliteFile | undefined;
process.on('message', (request: ScanRequest) => {
  try {
    file ??= open(request);
    reply({ rows: file.query(request.sql, request.parameters) });
  } catch (error) {
    reply({ failure: failureOf(error) });
  }
});
reply({ rows: [] });
