import { on } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { failureOf, SqliteFile } from './sqlite-file.js';
import type { StreamReply, StreamRequest } from './stream.js';

const { path, sql, parameters } = workerData as StreamRequest;
const port = parentPort as MessagePort;
const reply = (message: StreamReply) => port.postMessage(message);

let file: SqliteFile | undefined;
let batches: Generator<string> | undefined;
try {
  file = new SqliteFile(path, { readonly: true });
  batches = file.jsonBatches(sql, parameters);
  for await (const [wantsMore] of on(port, 'message')) {
    if (!wantsMore) break;
    reply({ json: batches.next().value as string | undefined });
  }
} catch (error) {
  reply({ failure: failureOf(error) });
} finally {
  batches?.return(undefined);
  file?.handle.close();
}
