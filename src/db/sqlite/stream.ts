import { on } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { jsonBatches } from './json-batches.js';
import { type Failure, type SqliteFile, translate, translateFailure } from './sqlite-file.js';

export interface StreamRequest {
  path: string;
  sql: string;
  parameters: readonly unknown[];
  /** How many more batches may be sent. Negative once the reader has left. */
  wanted: Int32Array;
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
export async function* streamOnThread(request: Omit<StreamRequest, 'wanted'>): AsyncGenerator<unknown[][]> {
  const wanted = new Int32Array(new SharedArrayBuffer(4)).fill(BATCHES_AHEAD);
  const thread = new Worker(THREAD_FILE, {
    workerData: { ...request, wanted },
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 6 },
  });
  const ended = new Promise((resolve) => thread.once('exit', resolve));
  try {
    for await (const [{ json, failure }] of on(thread, 'message') as AsyncIterable<[StreamReply]>) {
      if (failure) throw translateFailure(failure);
      if (json === undefined) return;
      Atomics.add(wanted, 0, 1);
      Atomics.notify(wanted, 0);
      yield JSON.parse(json) as unknown[][];
    }
  } finally {
    Atomics.store(wanted, 0, -1);
    Atomics.notify(wanted, 0);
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
    for (const json of jsonBatches(file, sql, parameters)) {
      yield JSON.parse(json) as unknown[][];
      await nextTurn();
    }
  } catch (error) {
    throw translate(error);
  }
}
