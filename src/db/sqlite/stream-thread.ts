import { parentPort, workerData } from 'node:worker_threads';
import { sendJsonBatches } from './json-batches.js';
import { failureOf, SqliteFile } from './sqlite-file.js';
import type { StreamReply, StreamRequest } from './stream.js';

const { path, sql, parameters, wanted } = workerData as StreamRequest;
const reply = (message: StreamReply) => parentPort?.postMessage(message);

function send(json: string): void {
  while (Atomics.load(wanted, 0) === 0) Atomics.wait(wanted, 0, 0);
  if (Atomics.sub(wanted, 0, 1) < 0) throw new Error('The reader has left.');
  reply({ json });
}

let file: SqliteFile | undefined;
try {
  file = new SqliteFile(path, { readonly: true });
  sendJsonBatches(file, sql, parameters, send);
  reply({});
} catch (error) {
  reply({ failure: failureOf(error) });
} finally {
  file?.handle.close();
}
