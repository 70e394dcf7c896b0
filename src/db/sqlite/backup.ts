import { chmod } from 'node:fs/promises';
import { SqliteFile } from './sqlite-file.js';

/** A compact copy of one moment, taken without stopping readers or writers. */
export async function backUpSqlite(path: string, copyPath: string): Promise<void> {
  const file = new SqliteFile(path, { readonly: true });
  try {
    file.query('vacuum into ?', [copyPath]);
  } finally {
    file.handle.close();
  }
  await chmod(copyPath, 0o600);
}
