import { hash, randomUUID } from 'node:crypto';
import { appendFileSync, existsSync } from 'node:fs';
import { link, open, readdir, rename, rm, stat } from 'node:fs/promises';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { CodedError, systemCode, unavailable } from '../../../errors.js';
import { makeFolder } from '../../../config/make-folder.js';
import { problemAt } from '../../../validation/problem.js';

export type Write = (data: string | Buffer) => unknown;

export interface FileTarget {
  path: string;
  overwrite: boolean;
}

const HOST = hash('sha256', hostname()).slice(0, 8);
const PARTIAL = /^\.partial-(\w+)-(\d+)-/;
const ABANDONED_AFTER_MS = 3600 * 1000;

function alreadyExists(path: string): CodedError {
  const message = `'${basename(path)}' already exists.`;
  return new CodedError('CONFLICT', message, {
    detail: [problemAt(['filename'], { type: 'file_exists', msg: message }, basename(path))],
  });
}

/** A full or unwritable disk is the operator's to mend, not a fault in the program. */
export function diskError(error: unknown): unknown {
  const code = systemCode(error) ?? '';
  return /^(ENOSPC|EDQUOT|EFBIG|EROFS|EACCES|EIO|EISDIR|ENOTDIR|ENOENT|EPERM)$/.test(code)
    ? unavailable(`The file cannot be written (${code}).`, error)
    : error;
}

async function flush(path: string): Promise<void> {
  // Windows cannot open a folder, and needs no flush of one.
  if (process.platform === 'win32' && (await stat(path)).isDirectory()) return;
  const handle = await open(path, process.platform === 'win32' ? 'r+' : 'r');
  await handle.sync().finally(() => handle.close());
}

/**
 * Lets `fill` make a hidden file, then gives it its name in one step, so that it appears whole or not at all.
 * `around` is given that step, and may leave it out.
 */
export async function placeWholeFile<T>(
  { path, overwrite }: FileTarget,
  fill: (partialPath: string) => Promise<T>,
  around = (publish: () => Promise<T>) => publish(),
): Promise<T> {
  if (!overwrite && existsSync(path)) throw alreadyExists(path);
  const partial = join(dirname(path), `.partial-${HOST}-${process.pid}-${randomUUID()}`);
  try {
    makeFolder(dirname(path));
    const result = await fill(partial);
    await flush(partial);
    return await around(async () => {
      // Unlike a rename, a link fails when the name is taken, so only one of two racing calls wins.
      await (overwrite ? rename : link)(partial, path).catch((error: unknown) => {
        throw systemCode(error) === 'EEXIST' ? alreadyExists(path) : error;
      });
      await flush(dirname(path));
      return result;
    });
  } catch (error) {
    throw diskError(error);
  } finally {
    await rm(partial, { force: true }).catch(() => undefined);
  }
}

export async function writeNewFile<T>(path: string, fill: (write: Write) => Promise<T>): Promise<T> {
  try {
    const file = await open(path, 'ax');
    // Handing each small batch to the thread pool takes longer than writing it.
    return await fill((data) => appendFileSync(file.fd, data)).finally(() => file.close());
  } catch (error) {
    throw diskError(error);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemCode(error) === 'EPERM';
  }
}

/** Removes what killed processes left. Other instances may share the folder, so their fresh files stay. */
export async function removeAbandonedFiles(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const [, host, pid] = PARTIAL.exec(name) ?? [];
    const written = host && (await stat(join(folder, name)).catch(() => undefined))?.mtimeMs;
    if (!written) continue;
    // In a container, the killed process had the id that this one has now.
    const ownerIsGone =
      Number(pid) === process.pid ? written < performance.timeOrigin : !isRunning(Number(pid));
    if ((host === HOST && ownerIsGone) || written < Date.now() - ABANDONED_AFTER_MS)
      await rm(join(folder, name), { force: true });
  }
}
