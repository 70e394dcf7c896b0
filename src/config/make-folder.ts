import { existsSync, mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { systemCode } from '../errors.js';

/** Node's recursive mkdir never returns where a parent exists but takes no children, as under /proc. */
export function makeFolder(path: string, mode?: number): void {
  const folder = resolve(path);
  if (existsSync(folder)) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder));
  try {
    mkdirSync(folder, mode);
  } catch (error) {
    if (systemCode(error) !== 'EEXIST') throw error;
  }
}
