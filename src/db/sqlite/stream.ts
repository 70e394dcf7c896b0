import { on } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { type Failure, type SqliteFile, translate, translateFailure } from './sqlite-file.js';

export interface StreamRequest {
  path: string;
  sql: string;
  parameters: readonly unknown[];
}

export interface StreamReply {
  /** Absent after the last batch. */
  json?: string;
  failure?: Failure;
}

// By way of dist/, so that the path also holds when tests run this file from src/.
const THREAD_FILE = new URL('../../../dist/db/sqlite/stream-thread.js', import.meta.url);
const BATCHES_AHEAD = 32;

/** Committed rows, read on a thread and handle of their own while this thread works on the batch before. */
export async function* streamOnThread(request: StreamRequest): AsyncGenerator<unknown[][]> {
  const thread = new Worker(THREAD_FILE, {
    workerData: request,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 6 },
  });
  const ended = new Promise((resolve) => thread.once('exit', resolve));
  try {
    for (let count = 0; count < BATCHES_AHEAD; count++) thread.postMessage(true);
    for await (const [{ json, failure }] of on(thread, 'message') as AsyncIterable<[StreamReply]>) {
      if (failure) throw translateFailure(failure);
      if (json === undefined) return;
      thread.postMessage(true);
      yield JSON.parse(json) as unknown[][];
    }
  } finally {
    thread.postMessage(false);
    await ended;
  }
}

/** Rows as an open transaction sees them, with a pause for other requests after each batch. */
export async function* streamInPlace(
  file: SqliteFile,
  sql: string,
  parameters: readonly unknown[],
): AsyncGenerator<unknown[][]> {
  try {
    for (const json of file.jsonBatches(sql, parameters)) {
      yield JSON.parse(json) as unknown[][];
      await nextTurn();
    }
  } catch (error) {
    throw translate(error);
  }
}
