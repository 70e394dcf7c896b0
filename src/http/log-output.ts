import { writeSync } from 'node:fs';
import { systemCode } from '../errors.js';

const FLUSH_MS = 50;
const RETRY_MS = 10;
const MAX_HELD = 1024 ** 2;
const DRAIN_MS = 2000;
const NEWLINE = 10;
const NOTHING: Buffer = Buffer.alloc(0);

function lossNotice(dropped: number): Buffer {
  const time = new Date().toISOString();
  return Buffer.from(`${JSON.stringify({ level: 'warn', time, dropped, msg: 'log lines were dropped' })}\n`);
}

/**
 * Writes lines in batches, to spare each request a system call. It never waits and never throws: what a slow
 * reader has not taken is held up to a limit, and beyond that, or on a failing disk, lines are dropped and counted.
 */
export class LogOutput {
  dropped = 0;
  private reported = 0;
  private lines: string[] = [];
  private length = 0;
  /** What has to go out before `lines`. */
  private unsent = NOTHING;
  private isNotice = false;
  private isMidLine = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly fd: number) {}

  write(line: string): void {
    if (this.length >= MAX_HELD) {
      this.dropped++;
      return;
    }
    this.lines.push(line);
    this.length += line.length;
    this.flushSoon();
  }

  /** For the end of the process: gives a slow reader a moment to take the rest. */
  drain(): void {
    const pause = new Int32Array(new SharedArrayBuffer(4));
    for (const end = Date.now() + DRAIN_MS; this.flush() === 'paused' && Date.now() < end;)
      Atomics.wait(pause, 0, 0, RETRY_MS);
  }

  private flushSoon(delay = FLUSH_MS): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      if (this.flush() === 'paused') this.flushSoon(RETRY_MS);
    }, delay).unref();
  }

  private flush(): 'done' | 'paused' | 'failed' {
    try {
      while (this.unsent.length > 0 || this.takeNext()) {
        const written = writeSync(this.fd, this.unsent);
        if (written === 0) return 'paused';
        this.isMidLine = this.unsent[written - 1] !== NEWLINE;
        this.unsent = this.unsent.subarray(written);
      }
      return 'done';
    } catch (error) {
      if (systemCode(error) === 'EAGAIN') return 'paused';
      this.dropHeld();
      return 'failed';
    }
  }

  private takeNext(): boolean {
    this.isNotice = this.lines.length === 0;
    if (!this.isNotice) this.unsent = Buffer.from(this.takeLines().join(''));
    else if (this.dropped > this.reported) {
      this.unsent = lossNotice(this.dropped - this.reported);
      this.reported = this.dropped;
    }
    return this.unsent.length > 0;
  }

  private takeLines(): string[] {
    this.length = 0;
    return this.lines.splice(0);
  }

  /** Keeps the end of a line that was begun, so that the log stays whole lines of JSON. */
  private dropHeld(): void {
    this.dropped += this.takeLines().length;
    if (this.isNotice) return;
    const kept = this.isMidLine ? this.unsent.indexOf(NEWLINE) + 1 : 0;
    for (const byte of this.unsent.subarray(kept)) if (byte === NEWLINE) this.dropped++;
    this.unsent = this.unsent.subarray(0, kept);
  }
}
