import { getHeapStatistics } from 'node:v8';
import { GraphQLError } from 'graphql';
import { belongsTo, type Caller } from '../../caller.js';
import type { Settings } from '../../config/settings.js';
import { CodedError, limitExceeded } from '../../errors.js';

// In bytes of memory, which also stand for the work of filling them: some milliseconds' worth.
const SLICE = 1024 ** 2;
// Newer versions count a far larger young generation in the heap's limit, and an answer cannot stay there.
const YOUNG = parseInt(process.versions.node) > 22 ? 192 * 1024 ** 2 : 0;
// The rest is for the rows that answers are built from, and for all else.
const MEMORY_FOR_ANSWERS = Math.max(getHeapStatistics().heap_size_limit - YOUNG, 64 * 1024 ** 2) / 4;

/** What all the answers being built in this process take, in whole slices, so a small one never counts. */
let heldByAll = 0;

/** Ends the work on a stopped answer, and reaches no client. With a path, graphql-js makes no copy per field. */
export const STOPPED = new GraphQLError('The answer was stopped.', { path: [] });

const NEEDS_ENCODING = /[^ !#-[\]-~]/;

/** Counts and amounts of money are most of the numbers, and their lengths need no text. */
function numberBytes(value: number): number {
  const hundredths = Math.round(value * 100);
  if (!(value >= 0 && value < 1e7) || hundredths / 100 !== value) return String(value).length;
  let length = hundredths % 100 === 0 ? 1 : hundredths % 10 === 0 ? 3 : 4;
  for (let bound = 10; bound <= value; bound *= 10) length++;
  return length;
}

/** The length of a value's JSON in UTF-8. */
export function jsonBytes(value: unknown): number {
  if (typeof value === 'string' && !NEEDS_ENCODING.test(value)) return value.length + 2;
  if (typeof value === 'boolean') return value ? 4 : 5;
  if (typeof value === 'number') return numberBytes(value);
  return Buffer.byteLength(JSON.stringify(value ?? null));
}

/** A key with its quotes, its colon, and the comma or brace after its value. */
export const keyBytes = (key: string) => key.length + 4;

/** A list's brackets and commas. */
export const listBytes = (length: number) => Math.max(2, length + 1);

/** Counts one answer while it is being built, against the caller's limit and against the process's memory. */
export class AnswerMeter {
  /** Why the answer must not be given. */
  refusal: CodedError | undefined;
  /** Nothing more should be built: the answer is refused or already given. */
  isStopped = false;
  /** A slice of work is done, and other requests should have a turn. */
  isDue = false;
  /** The keys of the mutation's fields that have taken effect. */
  readonly completed: string[] = [];
  /** Whether any of them must not take effect twice. */
  hasLastingEffect = false;

  private readonly limit: 'maxAnswerBytes' | 'maxStaffAnswerBytes';
  private readonly max: number;
  private bytes = 0;
  private errorBytes = 0;
  private memory = 0;
  private held = 0;

  /** `earlierBytes` are those of the answers before this one in its batch. */
  constructor(
    settings: Settings,
    caller: Caller,
    private readonly earlierBytes = 0,
  ) {
    this.limit = belongsTo(caller, 'staff') ? 'maxStaffAnswerBytes' : 'maxAnswerBytes';
    this.max = settings[this.limit];
    this.restart();
  }

  get isLarge(): boolean {
    return this.held > 0;
  }

  /** `overhead` is the memory that goes with these bytes, beyond that of their text. */
  add(bytes: number, overhead = 0): void {
    if (this.isStopped) return;
    if ((this.bytes += bytes) > this.max)
      return this.refuse(limitExceeded(this.limit, this.max, 'bytes in an answer'));
    if ((this.memory += 2 * bytes + overhead) - this.held >= SLICE) this.holdMore();
  }

  /** An estimate, which stands until `forgetErrors`. */
  addError(bytes: number, overhead: number): void {
    this.errorBytes += bytes;
    this.add(bytes, overhead);
  }

  /** Makes way for the count of the errors as they will be sent. */
  forgetErrors(): void {
    this.bytes -= this.errorBytes;
    this.errorBytes = 0;
  }

  /** Drops what was built so far. */
  restart(): void {
    this.release();
    this.bytes = this.earlierBytes;
    this.add('{"data":{}'.length);
  }

  close(): void {
    this.isStopped = true;
    this.release();
  }

  private holdMore(): void {
    heldByAll += this.memory - this.held;
    this.held = this.memory;
    this.isDue = true;
    if (heldByAll <= MEMORY_FOR_ANSWERS) return;
    const { limit, max } = this;
    const message = `The server has no memory for an answer this large now (${limit}). Ask for less at a time.`;
    this.refuse(new CodedError('LIMIT_EXCEEDED', message, { limit, max }));
  }

  private refuse(refusal: CodedError): void {
    this.refusal = refusal;
    this.close();
  }

  private release(): void {
    heldByAll -= this.held;
    this.held = this.memory = 0;
  }
}
