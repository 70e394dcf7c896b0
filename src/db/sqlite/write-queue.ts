import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { CodedError, unavailable } from '../../errors.js';
import { PATIENCE } from '../engine.js';
import { isBusy, type SqliteFile } from './sqlite-file.js';

interface Job {
  work: () => Promise<unknown>;
  resolve(value: unknown): void;
  reject(error: unknown): void;
  since: number;
}

const MAX_GROUP = 128;
const MAX_GROUP_MS = 20;
const LONG_WRITE_MS = 500;
const LOCK_RETRY_MS = 5;
const EXPIRY_CHECK_MS = 50;

/**
 * Runs the writes that arrive together as savepoints of one transaction, so that they share one flush to
 * disk. Nobody hears of a result, good or bad, before that flush.
 */
export class WriteQueue {
  private readonly waiting: Job[] = [];
  private tempStore = 'file';
  private longWrites = 0;
  private longWriteEndedAt = -Infinity;
  private draining: Promise<void> | undefined;

  constructor(
    private readonly file: SqliteFile,
    private readonly timeoutMs: number,
    private readonly beforeCommit: () => Promise<void>,
  ) {}

  add<T>(work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ work, resolve, reject, since: Date.now() });
      this.draining ??= this.drain();
    });
  }

  async savepoint<T>(work: () => Promise<T>): Promise<T> {
    this.file.query('savepoint work');
    try {
      const result = await work();
      this.file.query('release work');
      return result;
    } catch (error) {
      if (this.file.handle.inTransaction) this.file.handle.exec('rollback to work; release work');
      throw error;
    }
  }

  expectLongWrite(done: Promise<unknown>): void {
    this.longWrites++;
    const end = () => {
      this.longWrites--;
      this.longWriteEndedAt = Date.now();
    };
    done.then(end, end);
  }

  async idle(): Promise<void> {
    await this.draining;
  }

  private async drain(): Promise<void> {
    const expiry = setInterval(() => this.expire(), EXPIRY_CHECK_MS);
    do {
      // Lets the requests that are already on the sockets join this group.
      await nextTurn();
      if (await this.begin()) await this.runGroup();
    } while (this.waiting.length > 0);
    clearInterval(expiry);
    this.draining = undefined;
  }

  private expire(): void {
    const now = Date.now();
    // Those who have waited for a long write get a time-out's worth to be stored after it.
    const isPatient = this.longWrites > 0 || now - this.longWriteEndedAt < this.timeoutMs;
    while (this.waiting[0] && now - this.waiting[0].since > this.timeoutMs * (isPatient ? PATIENCE : 1)) {
      this.waiting.shift()?.reject(unavailable('The database is locked by another write.'));
    }
  }

  // SQLite's own busy timeout would block the thread, and every read with it.
  private async begin(): Promise<boolean> {
    try {
      this.chooseJournal();
      this.file.query('begin immediate');
      return true;
    } catch (error) {
      if (error instanceof CodedError && isBusy(error.cause)) await sleep(LOCK_RETRY_MS);
      else for (const job of this.waiting.splice(0)) job.reject(error);
      return false;
    }
  }

  /** A savepoint copies each page that it changes. Imports and migrations, which need the disk for that, come alone. */
  private chooseJournal(): void {
    const store = this.waiting.length > 1 ? 'memory' : 'file';
    if (store !== this.tempStore) this.file.handle.pragma(`temp_store = ${store}`);
    this.tempStore = store;
  }

  /**
   * The usual checkpoint lets other writers in, whose flushes then queue behind its own and hold up their threads'
   * reads. This kind keeps them out until it is done.
   */
  private commitAndCheckpoint(): void {
    const { handle } = this.file;
    const pages = handle.pragma('wal_autocheckpoint', { simple: true }) as number;
    handle.pragma('wal_autocheckpoint = 0');
    try {
      this.file.query('commit');
      try {
        handle.pragma('wal_checkpoint(full)');
      } catch {
        // The commit stands, and a later checkpoint does this work.
      }
    } finally {
      handle.pragma(`wal_autocheckpoint = ${pages}`);
    }
  }

  private async runGroup(): Promise<void> {
    const group: { job: Job; settle(): void }[] = [];
    const closesAt = Date.now() + MAX_GROUP_MS;
    try {
      while (group.length < MAX_GROUP && Date.now() < closesAt) {
        const job = this.waiting.shift();
        if (!job) break;
        try {
          // The first needs no savepoint: there is nothing to keep if it fails.
          const result = await (group.length === 0 ? job.work() : this.savepoint(job.work));
          group.push({ job, settle: () => job.resolve(result) });
        } catch (error) {
          group.push({ job, settle: () => job.reject(error) });
          // A full disk makes SQLite roll back the whole transaction.
          if (group.length === 1 || !this.file.handle.inTransaction) throw error;
        }
      }
      await this.beforeCommit();
      if (Date.now() - closesAt < LONG_WRITE_MS) this.file.query('commit');
      else this.commitAndCheckpoint();
      for (const member of group) member.settle();
    } catch (error) {
      for (const { job } of group) job.reject(error);
      if (this.file.handle.inTransaction) this.file.handle.exec('rollback');
    }
  }
}
