import type { IncomingMessage } from 'node:http';
import { type CodedError, limitExceeded } from '../errors.js';
import type { Settings } from '../config/settings.js';
import { BadRequest } from './send-error.js';

type BodyLimit = 'maxBodyBytes' | 'maxAdminBodyBytes' | 'maxImportBytes';

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\[]{}');
const utf8 = new TextDecoder('utf-8', { fatal: true });

const tooLarge = (settings: Settings, limit: BodyLimit): CodedError =>
  limitExceeded(limit, settings[limit], 'bytes in a request body');
const cutShort = () => new BadRequest('The request ended before its body did.');
const declaredLength = (request: IncomingMessage) => Number(request.headers['content-length'] ?? 0);

/** The body as it arrives. The connection outlives a refusal, so that the client gets to read it. */
export async function* streamBody(
  request: IncomingMessage,
  settings: Settings,
  limit: BodyLimit,
): AsyncGenerator<Buffer> {
  if (declaredLength(request) > settings[limit]) throw tooLarge(settings, limit);
  let size = 0;
  try {
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > settings[limit]) break;
      yield chunk;
    }
  } catch {
    throw cutShort();
  } finally {
    request.resume();
  }
  if (size > settings[limit]) throw tooLarge(settings, limit);
}

/** By events rather than through `streamBody`, to spare every small request an async iterator. */
export function readBody(request: IncomingMessage, settings: Settings, limit: BodyLimit): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    if (declaredLength(request) > settings[limit]) return reject(tooLarge(settings, limit));
    const chunks: Buffer[] = [];
    let size = 0;
    const onData = (chunk: Buffer) => {
      if ((size += chunk.length) <= settings[limit]) return void chunks.push(chunk);
      request.off('data', onData);
      reject(tooLarge(settings, limit));
    };
    request.on('data', onData);
    request.on('end', () => resolve(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)));
    request.on('error', () => reject(cutShort()));
  });
}

/** Nesting is measured first, because everything that later walks the value recurses. */
export function parseJson(bytes: Buffer, { maxJsonDepth }: Settings): unknown {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index];
    if (byte === QUOTE) inString = !inString;
    else if (inString) index += Number(byte === BACKSLASH);
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
    else if ((byte === OPEN_LIST || byte === OPEN_OBJECT) && ++depth > maxJsonDepth) {
      throw limitExceeded('maxJsonDepth', maxJsonDepth, 'levels of JSON');
    }
  }
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch {
    // The parser's own message quotes the text, which may hold a password.
    throw new BadRequest('The request is not valid JSON in UTF-8.');
  }
}
