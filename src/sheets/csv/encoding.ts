import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { refusal } from '../../errors.js';
import { problemAt, valueError } from '../../validation/problem.js';
import { judgeCodePages } from './code-pages.js';
import { optionHint, settledBy, unreadableFile } from '../file-problem.js';
import { refuseBinary, refuseOtherFormats } from './other-formats.js';
import { chunksOf, headOf, type Source } from '../source.js';

const UTF8 = 'utf-8';
const MAX_SAMPLES = 2000;
const MAX_SAMPLE_BYTES = 200;
const SAVE_AS_UTF8 = 'Save it as "CSV UTF-8"';

const MARKS: [hex: string, encoding: string][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
  ['efbbbf', UTF8],
];

function declaredEncoding(head: Buffer): string | undefined {
  const marked = MARKS.find(([hex]) => head.toString('hex', 0, 4).startsWith(hex));
  if (marked) return marked[1];
  // Without a mark, UTF-16 shows as a zero in every other byte of the header.
  const start = [...head.subarray(0, 64)];
  const [even = 0, odd = 0] = [0, 1].map(
    (side) => start.filter((byte, index) => byte === 0 && index % 2 === side).length,
  );
  if (Math.min(even, odd) > 0 || Math.max(even, odd) < start.length / 8 + 1) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Chunks that end between words, so that no character is cut in two. */
async function* wholeWords(source: Source): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunksOf(source)) {
    const bytes = Buffer.concat([rest, chunk]);
    const afterWord = bytes.findLastIndex((byte) => byte <= 0x2c) + 1;
    const end =
      afterWord ||
      Math.max(
        1,
        bytes.findLastIndex((byte) => (byte & 0xc0) !== 0x80),
      );
    yield bytes.subarray(0, end);
    rest = bytes.subarray(end);
  }
  yield rest;
}

/** Reads the whole file, because its only accent may be on the last line. */
async function sampleWords(source: Source) {
  const foreign = new Set<string>();
  let utf8Words = 0;
  for await (const bytes of wholeWords(source)) {
    if (isAscii(bytes)) continue;
    if (isUtf8(bytes) && utf8Words > MAX_SAMPLES) continue;
    for (const word of bytes.toString('latin1').split(/[\0-,;]+/)) {
      if (!/[\x80-\xff]/.test(word)) continue;
      if (isUtf8(Buffer.from(word, 'latin1'))) utf8Words++;
      else foreign.add(word.slice(0, MAX_SAMPLE_BYTES));
    }
    if (foreign.size >= MAX_SAMPLES) break;
  }
  return { foreign: [...foreign].map((word) => Buffer.from(word, 'latin1')), utf8Words };
}

async function detectEncoding(source: Source, mustBeUtf8: boolean): Promise<string> {
  const { foreign, utf8Words } = await sampleWords(source);
  const [example] = foreign;
  if (!example) return UTF8;
  // A few words of an East Asian code page are valid UTF-8 by chance.
  if (mustBeUtf8 || utf8Words > foreign.length / 10) {
    throw unreadableFile(
      `Mixes UTF-8 with another encoding, as in "${example.toString()}". Mend that text first`,
    );
  }
  const { clear, fitting } = judgeCodePages(foreign);
  if (clear) return clear;
  const choices = (fitting.length > 0 ? fitting : ['windows-1252']).slice(0, 4);
  const readings = choices.map((name) => `"${iconv.decode(example, name)}" in ${name}`);
  const issue = valueError(
    `Is not UTF-8, and its encoding is not clear: one word reads ${readings.join(', ')}. ${SAVE_AS_UTF8}, or ${optionHint('encoding', "the code page's name")}`,
  );
  throw unreadableFile(settledBy(issue, 'encoding', choices));
}

/** A byte-order mark wins over `chosen`. */
export async function encodingOf(source: Source, chosen: string | null | undefined): Promise<string> {
  if (chosen && !iconv.encodingExists(chosen)) {
    throw refusal([
      problemAt(['encoding'], valueError('Must be an encoding such as windows-1252 or shift_jis'), chosen),
    ]);
  }
  const head = await headOf(chunksOf(source));
  refuseOtherFormats(head);
  if ('text' in source) {
    if (source.text.isWellFormed()) return UTF8;
    throw refusal([
      problemAt(['csv'], { type: 'string_unicode', msg: 'Must be Unicode text without lone surrogates' }),
    ]);
  }
  const declared = declaredEncoding(head);
  if (declared && declared !== UTF8) return declared;
  refuseBinary(head);
  const isUtf8Said = declared === UTF8 || /^utf-?8$/i.test(chosen ?? '');
  return chosen && !isUtf8Said ? chosen : detectEncoding(source, isUtf8Said);
}

/** The file as UTF-8. */
export async function* decode(chunks: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<Buffer> {
  if (encoding === UTF8) {
    yield* chunks;
    return;
  }
  const decoder = iconv.getDecoder(encoding);
  let heldBack = '';
  const encode = (text: string) => {
    if (text.isWellFormed() && (encoding.startsWith('utf-16') || !text.includes('\uFFFD')))
      return Buffer.from(text);
    throw unreadableFile(
      `Has bytes that are not ${encoding}. ${SAVE_AS_UTF8}, or ${optionHint('encoding', 'the right one')}`,
    );
  };
  for await (const chunk of chunks) {
    const text = heldBack + decoder.write(chunk);
    // A chunk of UTF-16 can end in the middle of a surrogate pair.
    heldBack = /[\uD800-\uDBFF]$/.test(text) ? text.slice(-1) : '';
    yield encode(heldBack ? text.slice(0, -1) : text);
  }
  yield encode(heldBack + (decoder.end() ?? ''));
}
