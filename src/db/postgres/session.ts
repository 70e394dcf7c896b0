import pg from 'pg';
import type { CodedError } from '../../errors.js';
import type { Connection, Row } from '../engine.js';
import { LONGEST_TIMER_MS } from '../scans.js';
import { NO_TIMEOUT, postgresEngine } from './postgres-engine.js';
import { ENDS_CONNECTION, READ_ONLY, retrying, translate } from './postgres-errors.js';

const STREAM_BATCH = 1000;

/** A client taken from the pool. */
export class Session implements Connection {
  readonly engine = postgresEngine;
  readonly scanLimits = { slotsPerRequest: 1, timeoutMs: Infinity };
  /** Such a connection may stay read-only after the database has become writable, or lead to a former primary. */
  wasReadOnly = false;
  private broken: CodedError | undefined;
  private released = false;
  private patient = false;
  private cursors = 0;
  private last: Promise<unknown> = Promise.resolve();

  // Without a listener, a connection that drops between statements would end the process.
  private readonly onError = (error: Error) => (this.broken = translate(error) as CodedError);

  constructor(
    private readonly client: pg.PoolClient,
    /** Sets the time-outs for one transaction, where the connection cannot keep them. */
    private readonly localTimeouts: string | undefined,
  ) {
    client.on('error', this.onError);
  }

  query(text: string, parameters: readonly unknown[] = []): Promise<Row[]> {
    // The client's own timer must wait as long as the server now will.
    if (text === NO_TIMEOUT) this.patient = true;
    return this.send({ text, values: [...parameters] }) as Promise<Row[]>;
  }

  scan(text: string, parameters: readonly unknown[]): Promise<Row[]> {
    return this.query(text, parameters);
  }

  /** A statement outside any transaction. */
  queryAlone(text: string, parameters: readonly unknown[]): Promise<Row[]> {
    const run = () => this.query(text, parameters);
    return this.localTimeouts ? this.outermost(run) : run();
  }

  outermost<T>(work: (connection: Connection) => Promise<T>): Promise<T> {
    const begin = `begin isolation level read committed; ${this.localTimeouts ?? ''}`;
    return this.between(begin, 'commit', 'rollback', work);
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

  private async between<T>(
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
    this.client.release(this.broken ?? this.wasReadOnly);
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
        // Several statements in one text give a list of replies, and none of ours then gives rows.
        return Array.isArray(reply) ? [] : (reply.rows as unknown[]);
      } catch (error) {
        if (!(error instanceof pg.DatabaseError) || ENDS_CONNECTION.test(error.code ?? ''))
          this.onError(error as Error);
        else if (error.code === READ_ONLY) this.wasReadOnly = true;
        throw translate(error);
      }
    });
    this.last = result.catch(() => undefined);
    return result;
  }
}
