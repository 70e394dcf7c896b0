// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- so that every program that reaches this file finds the types
/// <reference path="./saxen.d.ts" />
import { TextDecoder } from 'node:util';
import { Parser } from 'saxen';
import { unreadableFile } from '../file-problem.js';
import { damaged } from './refusals.js';
import { decodeXml } from './xml-text.js';

/** The most characters in one tag, one text or one row. */
export const MAX_TEXT = 2 * 1024 ** 2;
const MAX_DEPTH = 64;
const MAX_NAME = 200;

export const textTooLong = () => unreadableFile('Has a cell or a tag that is longer than 2 MB');

/** As written: see `decodeXml`. */
export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefix, which is each writer's own choice. */
export interface XmlListener {
  open(name: string, attributes: () => Attributes, parent: string | undefined): void;
  close?(name: string): void;
  text?(text: string, parent: string | undefined): void;
}

export const localName = (name: string) => name.slice(name.indexOf(':') + 1);

async function* textOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of chunks) {
    const encoding = chunk[0] === 0xff ? 'utf-16le' : chunk[0] === 0xfe ? 'utf-16be' : 'utf-8';
    decoder ??= new TextDecoder(encoding, { fatal: true });
    try {
      yield decoder.decode(chunk, { stream: true });
    } catch {
      throw damaged('its text is not Unicode');
    }
  }
}

/** Tells the listener what a part holds, and yields it after each piece, so that what it gathered can be taken. */
export async function* readXml<Listener extends XmlListener>(
  chunks: AsyncIterable<Buffer>,
  listener: Listener,
): AsyncGenerator<Listener> {
  const path: string[] = [];
  let waiting = '';
  // Given to the parser since its last tag. It reads that much again with every piece.
  let unfinished = 0;
  const parser = new Parser()
    .on('openTag', (tag, attributes) => {
      if (path.length === MAX_DEPTH || tag.length > MAX_NAME) throw damaged('its XML is not a workbook');
      const name = localName(tag);
      unfinished = 0;
      listener.open(name, attributes, path[path.length - 1]);
      path.push(name);
    })
    .on('closeTag', () => {
      const name = path.pop() as string;
      listener.close?.(name);
    })
    .on('text', (text) => listener.text?.(decodeXml(text), path[path.length - 1]))
    .on('cdata', (text) => listener.text?.(text, path[path.length - 1]))
    .on('attention', () => {
      throw damaged('its XML declares a document type or entities');
    })
    .on('error', () => {
      throw damaged('its XML is not well-formed');
    });

  for await (const text of textOf(chunks)) {
    waiting += text;
    if (unfinished + waiting.length > MAX_TEXT + text.length) throw textTooLong();
    // Cut before a tag: in half a tag, saxen would take a `>` inside quotes for the end.
    const tagAt = text.lastIndexOf('<');
    const cut = waiting.length - text.length + tagAt;
    if (tagAt === -1 || cut < unfinished) continue;
    unfinished += cut;
    parser.write(waiting.slice(0, cut));
    waiting = waiting.slice(cut);
    yield listener;
  }
  parser.write(waiting).end();
  yield listener;
}

export async function readWholeXml(chunks: AsyncIterable<Buffer>, listener: XmlListener): Promise<void> {
  const pieces = readXml(chunks, listener);
  while (!(await pieces.next()).done);
}
