import { createHash, randomUUID } from 'node:crypto';
import { open, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { diskError } from '../export/whole-file.js';

export interface Spooled {
  fd: number;
  size: number;
  sha256: string;
}

/**
 * Lands a stream on disk before any work starts, so that a slow sender holds no lock. The file has no name
 * from the start, so not even a kill leaves it behind.
 */
export async function withSpooled<T>(
  chunks: AsyncIterable<Buffer>,
  folder: string,
  use: (file: Spooled) => Promise<T>,
): Promise<T> {
  const fail = (error: unknown): never => {
    throw diskError(error);
  };
  const path = join(folder, `.upload-${randomUUID()}`);
  const file = await open(path, 'ax+', 0o600).catch(fail);
  try {
    await rm(path);
    const digest = createHash('sha256');
    let size = 0;
    for await (const chunk of chunks) {
      size += chunk.length;
      digest.update(chunk);
      await file.appendFile(chunk).catch(fail);
    }
    return await use({ fd: file.fd, size, sha256: digest.digest('hex') });
  } finally {
    await file.close();
  }
}
