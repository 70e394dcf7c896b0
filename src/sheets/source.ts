import { read } from 'node:fs';
import { promisify } from 'node:util';

const CHUNK_BYTES = 64 * 1024;
const readAt = promisify(read);

/** A file that can be read more than once, in a form that can be sent to a thread. */
export type Source = { text: string } | { fd: number };

export async function* chunksOf(source: Source): AsyncGenerator<Buffer> {
  if ('text' in source) {
    const bytes = Buffer.from(source.text);
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
      yield bytes.subarray(start, start + CHUNK_BYTES);
    return;
  }
  for (let position = 0; ;) {
    const { buffer, bytesRead } = await readAt(
      source.fd,
      Buffer.allocUnsafe(CHUNK_BYTES),
      0,
      CHUNK_BYTES,
      position,
    );
    if (bytesRead === 0) return;
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

/** At least `size` bytes from the start, unless there are fewer. */
export async function headOf(chunks: AsyncIterable<Buffer>, size = CHUNK_BYTES): Promise<Buffer> {
  let head = Buffer.alloc(0);
  for await (const chunk of chunks) {
    head = Buffer.concat([head, chunk]);
    if (head.length >= size) break;
  }
  return head;
}
