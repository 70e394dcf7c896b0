import { setImmediate as nextTurn } from 'node:timers/promises';

const PIECE_LENGTH = 256 * 1024;

const isContainer = (value: unknown): value is object => typeof value === 'object' && value !== null;

function* partsOf(value: unknown): Generator<string, void, void> {
  if (!isContainer(value) || !Object.values(value).some(isContainer)) return yield JSON.stringify(value);
  const isList = Array.isArray(value);
  let before = isList ? '[' : '{';
  for (const [key, member] of Object.entries(value)) {
    if (member === undefined) continue;
    yield isList ? before : `${before}${JSON.stringify(key)}:`;
    yield* partsOf(member);
    before = ',';
  }
  yield isList ? ']' : '}';
}

/** A large answer's JSON, made over many turns and kept outside the heap. One string would need it all again. */
export async function jsonInPieces(answer: object): Promise<Buffer[]> {
  const pieces: Buffer[] = [];
  let text = '';
  for (const part of partsOf(answer)) {
    if ((text += part).length < PIECE_LENGTH) continue;
    pieces.push(Buffer.from(text));
    text = '';
    await nextTurn();
  }
  return [...pieces, Buffer.from(text)];
}
