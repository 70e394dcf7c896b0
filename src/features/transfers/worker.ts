import 'reflect-metadata';
import { setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { connect } from '../../db/open-database.js';
import { CodedError } from '../../errors.js';
import type { Reply, WorkerData } from './in-worker.js';

// Mild, because an import holds the write lock and must not starve on a busy machine.
const NICENESS = 5;

// On Linux this lowers only this thread, so that requests go first. Elsewhere it would lower the whole process.
if (process.platform === 'linux') {
  try {
    setPriority(NICENESS);
  } catch {
    // Some sandboxes forbid it, and the work is the same without.
  }
}

async function perform({ settings, task }: WorkerData): Promise<unknown> {
  const database = await connect(settings);
  try {
    // Loaded apart, because an export has no need of the rules and their memory.
    if ('undo' in task)
      return await (await import('../history/history.service.js')).runUndo(database.db, task.undo);
    return 'import' in task
      ? await (await import('./import/run-import.js')).runImport(database.db, task.import)
      : await (await import('./export/run-export.js')).runExport(database.db, task.export);
  } finally {
    await database.close();
  }
}

const reply = await perform(workerData as WorkerData).then(
  (result): Reply => ({ result }),
  (error: unknown): Reply => {
    if (!(error instanceof CodedError)) throw error;
    return { refusal: { code: error.code, message: error.message, facts: error.facts } };
  },
);
parentPort?.postMessage(reply);
