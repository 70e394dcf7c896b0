import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread } from 'node:worker_threads';
import type { Connection, OpenEngine } from '../engine.js';
import { scanTooLong } from '../scans.js';
import { SCANNER_COUNT, Scanners } from './scanners.js';
import { SearchIndexer } from './search-indexer.js';
import { sqliteEngine } from './sqlite-engine.js';
import { isBusy, SqliteFile } from './sqlite-file.js';
import { streamInPlace, streamOnThread } from './stream.js';
import { TimedReads } from './timed-reads.js';
import { WriteQueue } from './write-queue.js';

/** Long enough for any page that an index serves. A read that needs more starts again in another process. */
const IN_PLACE_MS = 4;

/** Not on an import's thread, which would seem to grow by all that it had read. */
const MAPPED_BYTES = 256 * 1024 ** 2;

const settled = <T>(work: () => T) => new Promise<T>((resolve) => resolve(work()));

// Two processes that both turn on WAL make one of them fail at once, whatever its busy timeout.
async function useWal(file: SqliteFile, deadline: number): Promise<void> {
  for (;;) {
    try {
      file.handle.pragma('journal_mode = wal');
      return;
    } catch (error) {
      if (!isBusy(error) || Date.now() > deadline) throw error;
      await sleep(10);
    }
  }
}

/** Reads have their own handle, so they see only what is committed and never wait for a write. */
export async function openSqlite(path: string, timeoutMs: number): Promise<OpenEngine> {
  const writer = new SqliteFile(path, { timeout: timeoutMs });
  await useWal(writer, Date.now() + timeoutMs);
  writer.handle.exec(`
    pragma synchronous = full;
    pragma fullfsync = on;
    pragma foreign_keys = on;
    pragma cache_size = -48000;
    pragma wal_autocheckpoint = 4000;
    pragma journal_size_limit = ${64 * 1024 ** 2};
    pragma busy_timeout = 0`);
  const reader = new SqliteFile(path, { timeout: timeoutMs, readonly: true });
  // Every commit empties the reader's cache, but not the part of the file that is mapped.
  reader.handle.exec(`pragma mmap_size = ${isMainThread ? MAPPED_BYTES : 0}; pragma cache_size = -64000`);
  const indexer = new SearchIndexer(writer);
  const queue = new WriteQueue(writer, timeoutMs, () => indexer.catchUp());
  const scanners = new Scanners(path, timeoutMs);
  const [timedWriter, timedReader] = [new TimedReads(writer), new TimedReads(reader)];
  const scanLimits = { slotsPerRequest: Math.floor(SCANNER_COUNT / 2), timeoutMs };

  const writing: Connection = {
    engine: sqliteEngine,
    scanLimits,
    query: (sql, parameters) =>
      settled(() => {
        if (!writer.handle.inTransaction) throw new Error('The transaction has ended.');
        return writer.query(sql, parameters);
      }),
    // No other process can see what the transaction has written.
    async scan(sql, parameters) {
      const rows = await timedWriter.read(sql, parameters, timeoutMs);
      if (rows === 'late') throw scanTooLong(timeoutMs);
      return rows === 'unbounded' ? writing.query(sql, parameters) : rows;
    },
    stream: (sql, parameters) => streamInPlace(writer, sql, parameters),
    transaction: (work) => queue.savepoint(() => work(writing)),
  };

  const reading: Connection = {
    engine: sqliteEngine,
    scanLimits,
    query: (sql, parameters) => settled(() => reader.query(sql, parameters)),
    async scan(sql, parameters) {
      const rows = await timedReader.read(sql, parameters, IN_PLACE_MS);
      return Array.isArray(rows) ? rows : scanners.scan(sql, parameters);
    },
    stream: (sql, parameters) => streamOnThread({ path, sql, parameters }),
    transaction: (work) => queue.add(() => work(writing)),
    expectLongWrite: (done) => queue.expectLongWrite(done),
  };

  return {
    connection: reading,
    async close() {
      await Promise.all([queue.idle(), scanners.close()]);
      reader.handle.close();
      writer.handle.close();
    },
  };
}
