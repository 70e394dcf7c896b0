import { read } from 'node:fs';
import { pipeline } from 'node:stream';
import { promisify } from 'node:util';
import { crc32, createInflateRaw } from 'node:zlib';
import { type Entry, fromFdPromise, type ZipFile } from 'yauzl';
import { CodedError } from '../../errors.js';
import { unreadableFile } from '../file-problem.js';
import type { OnBytes } from '../table.js';
import { damaged, protectedByPassword, unpacksPast } from './refusals.js';

const CHUNK_BYTES = 64 * 1024;
// Each picture is a part, and a catalogue may have one per product.
const MAX_PARTS = 65_535;
const MAX_NAME_BYTES = 255;
const readAt = promisify(read);

export async function bytesAt(fd: number, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await readAt(fd, Buffer.allocUnsafe(length), 0, length, position);
  return buffer.subarray(0, bytesRead);
}

/** A failed system call is the machine's fault. Whatever else yauzl or zlib throws is the file's. */
const asRefusal = (error: unknown, fault: string) =>
  error instanceof CodedError || (error instanceof Error && 'syscall' in error) ? error : damaged(fault);

/** Parts' names ignore case, and some writers use backslashes. */
export const keyOf = (name: string) => name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

type Part = Pick<Entry, 'compressedSize' | 'uncompressedSize' | 'crc32' | 'relativeOffsetOfLocalHeader'> & {
  isDeflated: boolean;
};

function partOf(entry: Entry): Part {
  if (entry.isEncrypted()) throw protectedByPassword();
  const { compressedSize, uncompressedSize, crc32, relativeOffsetOfLocalHeader, compressionMethod } = entry;
  const isDeflated = compressionMethod !== 0;
  return { compressedSize, uncompressedSize, crc32, relativeOffsetOfLocalHeader, isDeflated };
}

/** The parts of a ZIP file, in any order and any number of times. The file stays its opener's to close. */
export class Zip {
  private constructor(
    private readonly fd: number,
    private readonly file: ZipFile,
    private readonly parts: Map<string, Part>,
  ) {}

  static async open(fd: number, maxBytes: number): Promise<Zip> {
    try {
      const file = await fromFdPromise(fd, { decodeStrings: false });
      if (file.entryCount > MAX_PARTS) throw unreadableFile(`Has more than ${MAX_PARTS} parts`);
      const parts = new Map<string, Part>();
      let bytes = 0;
      for await (const entry of file.eachEntry()) {
        if ((bytes += entry.uncompressedSize) > maxBytes) throw unpacksPast(maxBytes);
        const key = keyOf(entry.fileNameRaw.toString('utf8', 0, MAX_NAME_BYTES));
        if (parts.has(key) && !key.endsWith('/')) throw damaged('two of its parts have the same name');
        parts.set(key, partOf(entry));
      }
      return new Zip(fd, file, parts);
    } catch (error) {
      throw asRefusal(error, 'it is cut short, or its list of parts cannot be read');
    }
  }

  has(name: string): boolean {
    return this.parts.has(keyOf(name));
  }

  /** Stops at the size that the part declared, which is what the limit was held against. */
  async *read(name: string, onBytes?: OnBytes): AsyncGenerator<Buffer> {
    const part = this.parts.get(keyOf(name));
    if (!part) throw damaged('one of its parts is missing');
    try {
      const packed = this.packed(part, onBytes);
      // A failure on either side ends the inflater with that error, which the loop below then throws.
      const chunks: AsyncIterable<Buffer> = part.isDeflated
        ? pipeline(packed, createInflateRaw({ chunkSize: CHUNK_BYTES }), () => undefined)
        : packed;
      let [size, checksum] = [0, 0];
      for await (const chunk of chunks) {
        if ((size += chunk.length) > part.uncompressedSize) throw damaged('a part is larger than it says');
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
      if (checksum !== part.crc32) throw damaged('a part fails its checksum');
    } catch (error) {
      throw asRefusal(error, 'a part cannot be unpacked');
    }
  }

  // yauzl's own streams check no checksum, and do not tell how far into the file they are.
  private async *packed(part: Part, onBytes?: OnBytes): AsyncGenerator<Buffer> {
    const { fileDataStart } = await this.file.readLocalFileHeaderPromise(part as Part & Entry, {
      minimal: true,
    });
    const end = fileDataStart + part.compressedSize;
    for (let position = fileDataStart; position < end; position += CHUNK_BYTES) {
      const length = Math.min(CHUNK_BYTES, end - position);
      yield await bytesAt(this.fd, position, length);
      onBytes?.(Math.round(((position + length - fileDataStart) / part.compressedSize) * this.file.fileSize));
    }
  }
}
