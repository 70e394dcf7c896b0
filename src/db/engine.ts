import {
  type Compilable,
  type Dialect,
  DummyDriver,
  type Expression,
  Kysely,
  type RawBuilder,
  type SelectQueryBuilder,
  type SqlBool,
} from 'kysely';
import type { SearchableTable, Tables } from './tables.js';

export type Condition = Expression<SqlBool>;
export type Row = Record<string, unknown>;

/** In time-outs: how long a write may wait in all while an import or another long write is being stored. */
export const PATIENCE = 6;

/** One line to the database: either for reading what is committed, or inside a transaction. */
export interface Connection {
  engine: Engine;
  query(sql: string, parameters: readonly unknown[]): Promise<Row[]>;
  /** For a read that may go through a whole table: it holds up no other request, and ends at the time-out. */
  scan(sql: string, parameters: readonly unknown[]): Promise<Row[]>;
  /** How many scans one request may run at once, and how long its others may wait for those. */
  scanLimits: { slotsPerRequest: number; timeoutMs: number };
  /** All rows as of one moment, in batches, each row a list of its columns. */
  stream(sql: string, parameters: readonly unknown[]): AsyncIterable<unknown[][]>;
  /** Resolves once the work is on disk. Inside a transaction it is a savepoint. May run `work` again. */
  transaction<T>(work: (connection: Connection) => Promise<T>): Promise<T>;
  /** For an engine that cannot `announceLongWrite`: another thread may hold the lock until this settles. */
  expectLongWrite?(done: Promise<unknown>): void;
}

/** All that SQLite and PostgreSQL spell differently. */
export interface Engine {
  name: 'sqlite' | 'postgres';
  builder: Kysely<Tables>;
  /** The verb of an insert of many rows, after whose failure the transaction or savepoint is rolled back. */
  insert: string;
  placeholder(position: number): string;
  /** One parameter however many values, so that the statement stays the same. */
  isIn(column: string, values: readonly string[]): Condition;
  containsAll(table: SearchableTable, words: string[]): Condition;
  contains(column: string, text: string): Condition;
  /** An aggregate that gives its rows as the text of a JSON list, with these columns as each one's keys. */
  jsonRows(columns: readonly string[], orderBy: string): string;
  /** Holds the selected rows until the transaction ends. */
  locking<Query extends SelectQueryBuilder<Tables, never, unknown>>(query: Query): Query;
  /** Runs a limited query for ids once per parent, in one statement, and gives those rows in no order. */
  perParent(
    table: string,
    parentIds: readonly string[],
    ids: (parentId: RawBuilder<string>) => Expression<unknown>,
  ): RawBuilder<unknown>;
  /** Makes other transactions that name the same thing wait for this one. */
  exclusive(name: string): RawBuilder<unknown> | undefined;
  /** Tells the writes that wait for this transaction that it is at work, and worth waiting longer for. */
  announceLongWrite?: RawBuilder<unknown>;
  /** Lets the rest of the transaction take as long as it needs. */
  withoutTimeout?: RawBuilder<unknown>;
  refreshStatistics(table: string): RawBuilder<unknown> | undefined;
  hasTable(name: string): RawBuilder<unknown>;
}

export type Statement<R> = Compilable<R> | RawBuilder<R>;

export interface OpenEngine {
  connection: Connection;
  close(): Promise<void>;
}

export const jsonPairs = (columns: readonly string[]) => columns.map((name) => `'${name}', ${name}`).join();

class NoDriver extends DummyDriver {
  override init(): Promise<void> {
    throw new Error('Run queries through a Store.');
  }
}

/** Kysely only writes the SQL. Its drivers would neither keep statements prepared nor commit in groups. */
export function queryBuilder(dialect: Omit<Dialect, 'createDriver'>): Kysely<Tables> {
  return new Kysely({ dialect: { ...dialect, createDriver: () => new NoDriver() } });
}
