import { LRUCache } from 'lru-cache';
import { TemporaryBlocks } from '../temporary-blocks.js';
import { MAX_TEXT, readWholeXml, textTooLong } from './read-xml.js';
import { damaged } from './refusals.js';
import { unescapeText } from './xml-text.js';

// A sorted sheet asks for its strings in no order, so a block is small enough to read for one of them.
const BLOCK_SIZE = 4096;
const CACHE_SIZE = 8 * 1024 ** 2;

/** About what a string takes in memory. */
const sizeOf = (text: string) => text.length + 24;

/** The texts that cells refer to by number. All but the last few wait on disk. */
export class SharedStrings {
  private readonly blocks = new TemporaryBlocks<string[]>();
  /** For each block on disk and then the open one: the number of its first string. */
  private readonly firsts = [0];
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
    this.blocks.clear();
  }

  private add(text: string): void {
    // A long text gets a block of its own, so that asking for a short one never reads it.
    if (this.open.length > 0 && this.openSize + sizeOf(text) > BLOCK_SIZE) this.storeOpenBlock();
    this.open.push(text);
    this.openSize += sizeOf(text);
  }

  private storeOpenBlock(): void {
    this.blocks.push(this.open);
    this.firsts.push((this.firsts.at(-1) as number) + this.open.length);
    [this.open, this.openSize] = [[], 0];
  }

  private fetch(block: number): string[] {
    const strings = this.blocks.at(block);
    this.cache.set(block, strings);
    return strings;
  }
}
