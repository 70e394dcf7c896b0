import type { ScanReply, ScanRequest } from './scanners.js';
import { failureOf, SqliteFile } from './sqlite-file.js';

const reply = (message: ScanReply) => process.send?.(message, () => undefined);

// Ctrl-C and service managers signal the whole group, while the server still has requests to finish.
// This process ends when the server ends it, or is gone.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);

let file: SqliteFile | undefined;
process.on('message', ({ path, timeoutMs, sql, parameters }: ScanRequest) => {
  try {
    file ??= new SqliteFile(path, { readonly: true, timeout: timeoutMs });
    reply({ rows: file.query(sql, parameters) });
  } catch (error) {
    reply({ failure: failureOf(error) });
  }
});
reply({ rows: [] });
