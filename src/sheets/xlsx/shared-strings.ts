import { randomUUID } from 'node:crypto';
import { appendFileSync, closeSync, openSync, readSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LRUCache } from 'lru-cache';
import { systemCode, unavailable } from '../../errors.js';
import { MAX_TEXT, readWholeXml, textTooLong } from './read-xml.js';
import { damaged } from './refusals.js';
import { unescapeText } from './xml-text.js';

// A sorted sheet asks for its strings in no order, so a block is small enough to read for one of them.
const BLOCK_SIZE = 4096;
const CACHE_SIZE = 8 * 1024 ** 2;

/** About what a string takes in memory. */
const sizeOf = (text: string) => text.length + 24;

/** Has no name once it is open, so that nothing is left behind even by a crash. */
function openTemporary(): number {
  const path = join(tmpdir(), `stockroom-${randomUUID()}`);
  const fd = openSync(path, 'ax+', 0o600);
  unlinkSync(path);
  return fd;
}

/** The texts that cells refer to by number. They wait on disk in blocks, so memory does not grow with them. */
export class SharedStrings {
  private fd: number | undefined;
  /** For each block on disk and then the open one: the number of its first string, and its place in the file. */
  private readonly firsts = [0];
  private readonly offsets = [0];
  private open: string[] = [];
  private openSize = 0;
  private readonly cache = new LRUCache<number, string[]>({
    maxSize: CACHE_SIZE,
    sizeCalculation: (block) => block.reduce((size, text) => size + sizeOf(text), 0),
  });

  /** A string is its plain text or its runs of rich text, without the reading aids (`rPh`) of East Asian ones. */
  async load(part: AsyncIterable<Buffer>): Promise<void> {
    let text = '';
    let isShown = false;
    await readWholeXml(part, {
      open: (name, _, parent) => {
        if (name === 'si') text = '';
        if (name === 't') isShown = parent !== 'rPh';
      },
      text: (more, parent) => {
        if (parent === 't' && isShown && (text += more).length > MAX_TEXT) throw textTooLong();
      },
      close: (name) => name === 'si' && this.add(unescapeText(text)),
    });
  }

  at(index: number): string {
    const { firsts } = this;
    let [block, last] = [0, firsts.length - 1];
    while (block < last) {
      const middle = (block + last + 1) >> 1;
      if ((firsts[middle] as number) <= index) block = middle;
      else last = middle - 1;
    }
    const strings = block === firsts.length - 1 ? this.open : (this.cache.get(block) ?? this.fetch(block));
    const text = strings[index - (firsts[block] as number)];
    if (text === undefined) throw damaged('a cell refers to a text that is missing');
    return text;
  }

  close(): void {
    if (this.fd !== undefined) closeSync(this.fd);
    this.fd = undefined;
  }

  private add(text: string): void {
    // A long text gets a block of its own, so that asking for a short one never reads it.
    if (this.open.length > 0 && this.openSize + sizeOf(text) > BLOCK_SIZE) this.storeOpenBlock();
    this.open.push(text);
    this.openSize += sizeOf(text);
  }

  private storeOpenBlock(): void {
    const bytes = Buffer.from(JSON.stringify(this.open));
    try {
      appendFileSync((this.fd ??= openTemporary()), bytes);
    } catch (error) {
      throw unavailable(`The temporary folder cannot be written (${systemCode(error)}).`, error);
    }
    this.firsts.push((this.firsts.at(-1) as number) + this.open.length);
    this.offsets.push((this.offsets.at(-1) as number) + bytes.length);
    [this.open, this.openSize] = [[], 0];
  }

  private fetch(block: number): string[] {
    const [start, end] = this.offsets.slice(block, block + 2) as [number, number];
    const bytes = Buffer.allocUnsafe(end - start);
    readSync(this.fd as number, bytes, 0, bytes.length, start);
    const strings = JSON.parse(bytes.toString()) as string[];
    this.cache.set(block, strings);
    return strings;
  }
}
