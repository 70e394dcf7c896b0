import { type ChildProcess, fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { unavailable } from '../../errors.js';
import type { Row } from '../engine.js';
import type { JobQueue } from '../job-queue.js';
import { scanQueue, scanTooLong } from '../scans.js';
import { type Failure, translateFailure } from './sqlite-file.js';

export interface ScanRequest {
  path: string;
  timeoutMs: number;
  sql: string;
  parameters: readonly unknown[];
}

export type ScanReply = { rows: Row[] } | { failure: Failure };

export const SCANNER_COUNT = Math.min(Math.max(availableParallelism(), 2), 4);

// By way of dist/, so that the path also holds when tests run this file from src/.
const PROCESS_FILE = new URL('../../../dist/db/sqlite/scan-process.js', import.meta.url);
const IDLE_MS = 60_000;

/** A process, because nothing else can be stopped in the middle of a statement: a thread runs on in native code. */
class Scanner {
  isUsable = true;
  idleTimer: NodeJS.Timeout | undefined;
  readonly ended: Promise<void>;
  private readonly child: ChildProcess;
  private readonly started: Promise<ScanReply | undefined>;
  private cause: unknown;
  private onReply: (reply?: ScanReply) => void = () => undefined;

  constructor() {
    // Sharing the server's output would make its writes to the log blocking again.
    this.child = fork(PROCESS_FILE, { execArgv: [], serialization: 'advanced', stdio: 'ignore' });
    this.started = this.nextReply();
    this.child.on('message', (reply: ScanReply) => this.onReply(reply));
    this.ended = new Promise((resolve) => {
      const onEnd = (cause: unknown) => {
        this.cause ??= cause;
        void this.stop();
        this.onReply();
        resolve();
      };
      this.child.on('error', onEnd).on('exit', (code, signal) => onEnd(new Error(`Exit: ${signal ?? code}`)));
    });
  }

  async scan(request: ScanRequest): Promise<Row[]> {
    const reply = (await this.started) && this.isUsable ? await this.ask(request) : undefined;
    if (!reply) throw unavailable('The process that searches and counts has ended.', this.cause);
    if ('failure' in reply) throw translateFailure(reply.failure);
    return reply.rows;
  }

  stop(): Promise<void> {
    this.isUsable = false;
    clearTimeout(this.idleTimer);
    if (this.child.pid) this.child.kill('SIGKILL');
    return this.ended;
  }

  private async ask(request: ScanRequest): Promise<ScanReply | undefined> {
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      void this.stop();
    }, request.timeoutMs);
    this.child.send(request);
    const reply = await this.nextReply();
    clearTimeout(timer);
    if (!reply && isLate) throw scanTooLong(request.timeoutMs);
    return reply;
  }

  private nextReply(): Promise<ScanReply | undefined> {
    return new Promise((resolve) => (this.onReply = resolve));
  }
}

/** The processes that run long reads. They start when first needed, and end when left idle. */
export class Scanners {
  private readonly queue: JobQueue;
  private readonly all = new Set<Scanner>();
  private idle: Scanner[] = [];
  private isClosed = false;

  constructor(
    private readonly path: string,
    private readonly timeoutMs: number,
  ) {
    this.queue = scanQueue(SCANNER_COUNT, timeoutMs);
  }

  scan(sql: string, parameters: readonly unknown[]): Promise<Row[]> {
    return this.queue.run(async () => {
      const scanner = this.take();
      try {
        return await scanner.scan({ path: this.path, timeoutMs: this.timeoutMs, sql, parameters });
      } finally {
        scanner.idleTimer = setTimeout(() => void scanner.stop(), IDLE_MS).unref();
        this.idle.push(scanner);
      }
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.all].map((scanner) => scanner.stop()));
  }

  private take(): Scanner {
    if (this.isClosed) throw unavailable('The server is stopping.');
    this.idle = this.idle.filter(({ isUsable }) => isUsable);
    const scanner = this.idle.pop() ?? this.start();
    clearTimeout(scanner.idleTimer);
    return scanner;
  }

  private start(): Scanner {
    const scanner = new Scanner();
    this.all.add(scanner);
    void scanner.ended.then(() => this.all.delete(scanner));
    return scanner;
  }
}
