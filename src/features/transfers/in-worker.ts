import { Worker } from 'node:worker_threads';
import pLimit from 'p-limit';
import type { DatabaseSettings } from '../../db/open-database.js';
import { CodedError } from '../../errors.js';
import type { UndoJob } from '../history/history.service.js';
import type { ExportJob } from './export/run-export.js';
import type { ImportJob } from './import/run-import.js';

type Task = { import: ImportJob } | { export: ExportJob } | { undo: UndoJob };

export interface WorkerData {
  settings: DatabaseSettings;
  task: Task;
}

export type Reply = { result: unknown } | { refusal: Pick<CodedError, 'code' | 'message' | 'facts'> };

// By way of dist/, so that the path also holds when tests run this file from src/.
const WORKER_FILE = new URL('../../../dist/features/transfers/worker.js', import.meta.url);

// A small young generation keeps a thread's memory flat. An import's must still outlast a batch of rows.
const limitsFor = (task: Task) => ({
  maxYoungGenerationSizeMb: 'import' in task ? 48 : 24,
  maxOldGenerationSizeMb: 512,
});

const writeQueue = pLimit(1);
const exportQueue = pLimit(2);

/** Runs a long job on a thread with its own connection, so that requests go on being answered. */
export function inWorker<Result>(
  { dataDir, databaseUrl, statementTimeoutMs }: DatabaseSettings,
  task: Task,
): Promise<Result> {
  const workerData: WorkerData = {
    settings: { dataDir, databaseUrl, statementTimeoutMs, poolSize: 1 },
    task,
  };
  return ('export' in task ? exportQueue : writeQueue)(
    () =>
      new Promise<Result>((resolve, reject) => {
        new Worker(WORKER_FILE, { workerData, resourceLimits: limitsFor(task), execArgv: [] })
          .once('message', (reply: Reply) => {
            if ('result' in reply) resolve(reply.result as Result);
            else reject(new CodedError(reply.refusal.code, reply.refusal.message, reply.refusal.facts));
          })
          .once('error', reject)
          .once('exit', () => reject(new Error('The worker ended without an answer.')));
      }),
  );
}
