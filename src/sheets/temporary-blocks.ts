import { randomUUID } from 'node:crypto';
import { appendFileSync, closeSync, openSync, readSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { systemCode, unavailable } from '../errors.js';

/** Has no name once it is open, so that nothing is left behind even by a crash. */
function openTemporary(): number {
  const path = join(tmpdir(), `stockroom-${randomUUID()}`);
  const fd = openSync(path, 'ax+', 0o600);
  unlinkSync(path);
  return fd;
}

/** A list of JSON values that waits on disk, so that memory does not grow with it. */
export class TemporaryBlocks<Block> {
  private fd: number | undefined;
  private readonly offsets = [0];

  get length(): number {
    return this.offsets.length - 1;
  }

  push(block: Block): void {
    const bytes = Buffer.from(JSON.stringify(block));
    try {
      appendFileSync((this.fd ??= openTemporary()), bytes);
    } catch (error) {
      throw unavailable(`The temporary folder cannot be written (${systemCode(error)}).`, error);
    }
    this.offsets.push((this.offsets.at(-1) as number) + bytes.length);
  }

  at(index: number): Block {
    const [start, end] = this.offsets.slice(index, index + 2) as [number, number];
    const bytes = Buffer.allocUnsafe(end - start);
    readSync(this.fd as number, bytes, 0, bytes.length, start);
    return JSON.parse(bytes.toString()) as Block;
  }

  clear(): void {
    if (this.fd !== undefined) closeSync(this.fd);
    this.fd = undefined;
    this.offsets.length = 1;
  }
}
