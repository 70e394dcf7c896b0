import { statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Settings } from '../../../config/settings.js';
import { sqlitePath } from '../../../db/open-database.js';

function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}

function isSame(one: string, other: string): boolean {
  const identity = identityOf(one);
  return one === other || (identity !== undefined && identity === identityOf(other));
}

// Some file systems ignore case, and dots and spaces at the end.
const nameKey = (path: string) =>
  basename(path)
    .toLowerCase()
    .replace(/[. ]+$/, '');

/**
 * Whether the path leads, by any link or spelling, to a file that the store lives on, even one that is not there
 * at the moment. It opens nothing: closing the database's file would drop this process's locks on it.
 */
export function isStoreFile(settings: Settings, path: string): boolean {
  const target = resolve(path);
  const database = sqlitePath(settings);
  const files = [
    ...['', '-wal', '-shm', '-journal'].map((ending) => database + ending),
    join(dirname(database), 'admin.key'),
    resolve('.env'),
  ];
  return files.some(
    (file) =>
      isSame(file, target) || (nameKey(file) === nameKey(target) && isSame(dirname(file), dirname(target))),
  );
}
