import pg from 'pg';
import { CodedError, systemCode, unavailable } from '../../errors.js';
import type { Connection, OpenEngine, Row } from '../engine.js';
import { NO_TIMEOUT, postgresEngine } from './postgres-engine.js';

const STREAM_BATCH = 1000;
const MAX_ATTEMPTS = 8;
const SILENCE_GRACE_MS = 1000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

// Unique and foreign key violations, serialization failures and deadlocks. Services look before they write,
// so each means that another transaction got in between, and a second run will see what it did.
const LOST_RACE = new Set(['23505', '23503', '40001', '40P01']);

// Connection, authorization, missing database, resources, operator intervention, system, lock, read-only.
const OUT_OF_SERVICE = /^(08|28|3D|53|57|58|55P03|55000|25006|25P03)/;

function translate(error: unknown): unknown {
  // Anything that is not the server's own verdict comes from the socket or the pool.
  if (error instanceof pg.DatabaseError && !OUT_OF_SERVICE.test(error.code ?? '')) return error;
  return unavailable('The database is down, busy or full.', error);
}

const types = new pg.TypeOverrides();
// Moments, counts and money all stay below 2^53.
types.setTypeParser(pg.types.builtins.INT8, Number);
types.setTypeParser(pg.types.builtins.NUMERIC, Number);

async function retrying<T>(attempt: () => Promise<T>): Promise<T> {
  for (let attempts = 1; ; attempts++) {
    try {
      return await attempt();
    } catch (error) {
      if (!LOST_RACE.has(systemCode(error) ?? '')) throw error;
      if (attempts === MAX_ATTEMPTS) throw unavailable('The write kept colliding with others.', error);
    }
  }
}

/** A client taken from the pool for a transaction or a stream. */
class Session implements Connection {
  readonly engine = postgresEngine;
  private broken: CodedError | undefined;
  private released = false;
  private patient = false;
  private cursors = 0;
  private last: Promise<unknown> = Promise.resolve();

  // Without a listener, a connection that drops between statements would end the process.
  private readonly onError = (error: Error) => (this.broken = translate(error) as CodedError);

  constructor(private readonly client: pg.PoolClient) {
    client.on('error', this.onError);
  }

  query(text: string, parameters: readonly unknown[] = []): Promise<Row[]> {
    // The client's own timer must wait as long as the server now will.
    if (text === NO_TIMEOUT) this.patient = true;
    return this.send({ text, values: [...parameters] }) as Promise<Row[]>;
  }

  async *stream(text: string, parameters: readonly unknown[]): AsyncGenerator<unknown[][]> {
    const cursor = `stream_${this.cursors++}`;
    // Sorting a large table can take longer than any request should.
    await this.query(NO_TIMEOUT);
    await this.query(`declare ${cursor} no scroll cursor for ${text}`, parameters);
    for (;;) {
      const rows = await this.send({ text: `fetch ${STREAM_BATCH} from ${cursor}`, rowMode: 'array' });
      if (rows.length === 0) return;
      yield rows as unknown[][];
    }
  }

  transaction<T>(work: (connection: Connection) => Promise<T>): Promise<T> {
    return retrying(() =>
      this.between('savepoint work', 'release work', 'rollback to work; release work', work),
    );
  }

  async between<T>(
    begin: string,
    commit: string,
    rollback: string,
    work: (connection: Connection) => Promise<T>,
  ) {
    await this.query(begin);
    try {
      const result = await work(this);
      await this.query(commit);
      return result;
    } catch (error) {
      await this.undo(rollback);
      throw error;
    }
  }

  async undo(rollback: string): Promise<void> {
    await this.query(rollback).catch(this.onError);
  }

  release(): void {
    this.released = true;
    this.client.off('error', this.onError);
    this.client.release(this.broken);
  }

  // A client takes one statement at a time, and resolvers ask side by side.
  private send(query: pg.QueryConfig & { rowMode?: 'array' }): Promise<unknown[]> {
    const result = this.last.then(async () => {
      if (this.released) throw new Error('The transaction has ended.');
      if (this.broken) throw this.broken;
      try {
        const reply = await this.client.query(
          this.patient ? { ...query, ...{ query_timeout: LONGEST_TIMER_MS } } : query,
        );
        // PostgreSQL answers the commit of a failed transaction with a rollback, not with an error.
        if (query.text === 'commit' && reply.command !== 'COMMIT')
          throw new Error('The commit was rolled back.');
        return reply.rows as unknown[];
      } catch (error) {
        if (!(error instanceof pg.DatabaseError)) this.onError(error as Error);
        throw translate(error);
      }
    });
    this.last = result.catch(() => undefined);
    return result;
  }
}

export function openPostgres(url: string, poolSize: number, timeoutMs: number): OpenEngine {
  const pool = new pg.Pool({
    connectionString: url,
    max: poolSize,
    types,
    application_name: 'stockroom',
    keepAlive: true,
    connectionTimeoutMillis: timeoutMs,
    statement_timeout: timeoutMs,
    // For a server that has stopped answering, and so cannot report its own time-out.
    query_timeout: timeoutMs + SILENCE_GRACE_MS,
  });
  // The pool drops an idle client that fails, and the next request connects afresh.
  pool.on('error', () => undefined);

  const fail = (error: unknown): never => {
    throw translate(error);
  };
  const openSession = async () => new Session(await pool.connect().catch(fail));

  const connection: Connection = {
    engine: postgresEngine,
    query: (text, parameters) => pool.query<Row>(text, [...parameters]).then(({ rows }) => rows, fail),
    async *stream(text, parameters) {
      const session = await openSession();
      try {
        await session.query('begin read only');
        yield* session.stream(text, parameters);
      } finally {
        await session.undo('rollback');
        session.release();
      }
    },
    async transaction(work) {
      const session = await openSession();
      try {
        return await retrying(() =>
          session.between('begin isolation level read committed', 'commit', 'rollback', work),
        );
      } finally {
        session.release();
      }
    },
  };
  return { connection, close: () => pool.end() };
}
