import { compileFunction } from 'node:vm';
import Sqlite from 'better-sqlite3';
import { LRUCache } from 'lru-cache';
import { systemCode, unavailable } from '../../errors.js';
import type { Row } from '../engine.js';
import { withCandidates } from './search.js';

export const isBusy = (error: unknown) => /^SQLITE_(BUSY|LOCKED)/.test(systemCode(error) ?? '');

export function translate(error: unknown): unknown {
  if (isBusy(error)) return unavailable('The database is locked by another write.', error);
  if (/^SQLITE_(FULL|IOERR|CANTOPEN|READONLY|NOMEM)/.test(systemCode(error) ?? '')) {
    return unavailable('The database is full or its disk cannot be used.', error);
  }
  return error;
}

/** An error on its way from another thread or process, where it would lose its code. */
export interface Failure {
  message: string;
  code: string | undefined;
}

export function failureOf(error: unknown): Failure {
  const cause = ((error as Error).cause ?? error) as Error;
  return { message: cause.message, code: systemCode(cause) };
}

export const translateFailure = (failure: Failure) => translate(Object.assign(new Error(), failure));

interface Prepared {
  statement: Sqlite.Statement;
  toRow: ((values: unknown[]) => Row) | undefined;
}

/**
 * The driver would cross into V8 for every property, and a loop would look each name up again. The names are
 * those in our own statements, and are quoted.
 */
function rowMaker(statement: Sqlite.Statement): Prepared['toRow'] {
  const members = statement.columns().map(({ name }, index) => `${JSON.stringify(name)}: values[${index}]`);
  return compileFunction(`return { ${members.join()} };`, ['values']) as Prepared['toRow'];
}

/** One handle on a SQLite file, with its statements kept prepared. */
export class SqliteFile {
  readonly handle: Sqlite.Database;
  // Bounded, because clients choose the shape of filters.
  private readonly prepared = new LRUCache<string, Prepared>({
    max: 500,
    maxSize: 500_000,
    sizeCalculation: (_, sql) => sql.length,
  });

  private readonly lookUp = (sql: string, parameters: unknown[]) => this.query(sql, parameters);

  constructor(path: string, options: Sqlite.Options) {
    this.handle = new Sqlite(path, options);
  }

  query(text: string, given: readonly unknown[] = []): Row[] {
    const [sql, parameters] = withCandidates(this.lookUp, text, given);
    try {
      const { statement, toRow } = this.prepare(sql);
      if (toRow) return (statement.all(parameters) as unknown[][]).map(toRow);
      statement.run(parameters);
      return [];
    } catch (error) {
      throw translate(error);
    }
  }

  /** The steps that SQLite would take, a line each. */
  planOf(sql: string, parameters: readonly unknown[]): string {
    try {
      const steps = this.handle.prepare(`explain query plan ${sql}`).all(parameters) as { detail: string }[];
      return steps.map(({ detail }) => detail).join('\n');
    } catch (error) {
      throw translate(error);
    }
  }

  /** Gives the number of rows changed. */
  change(sql: string, parameters: readonly unknown[]): number {
    try {
      return this.prepare(sql).statement.run(parameters).changes;
    } catch (error) {
      throw translate(error);
    }
  }

  private prepare(sql: string): Prepared {
    let prepared = this.prepared.get(sql);
    if (!prepared) {
      const statement = this.handle.prepare(sql);
      prepared = { statement, toRow: statement.reader ? rowMaker(statement.raw()) : undefined };
      this.prepared.set(sql, prepared);
    }
    return prepared;
  }
}
