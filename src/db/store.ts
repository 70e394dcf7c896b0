import { randomUUID } from 'node:crypto';
import { channel } from 'node:diagnostics_channel';
import type { CompiledQuery, Kysely } from 'kysely';
import { CodedError } from '../errors.js';
import type { Connection, Engine, Row, Statement } from './engine.js';
import { RequestScans } from './scans.js';
import type { Tables } from './tables.js';

/** Publishes the text of each statement, without its parameters. */
const statements = channel('stockroom:sql');
const announce = (sql: string) => statements.hasSubscribers && statements.publish(sql);

// Both engines allow about 32,000 parameters in a statement.
const MAX_PARAMETERS = 16_000;

function valuesOf(rows: object[], columns: string[]): unknown[][] {
  return rows.map((row) => columns.map((column) => (row as Row)[column]));
}

function tuplesOf(engine: Engine, width: number, count: number): string {
  if (engine.name === 'sqlite') return `,(?${',?'.repeat(width - 1)})`.repeat(count).slice(1);
  const tuple = (row: number) =>
    Array.from({ length: width }, (_, column) => engine.placeholder(row * width + column + 1));
  return Array.from({ length: count }, (_, row) => `(${tuple(row).join()})`).join();
}

async function probeWrite(tx: Store): Promise<void> {
  const name = randomUUID();
  await tx.insert('migrations', [{ name }]);
  await tx.run(tx.sql.deleteFrom('migrations').where('name', '=', name));
}

interface Health {
  writeFailed: boolean;
  probe?: Promise<void>;
}

/** The database, or one transaction on it. Every query and service takes one of these first. */
export class Store {
  /** Builds queries for `all`, `first`, `run` and `stream`. */
  readonly sql: Kysely<Tables>;
  readonly engine: Engine;
  private scans: RequestScans | undefined;

  constructor(
    private readonly connection: Connection,
    readonly inTransaction = false,
    private readonly health: Health = { writeFailed: false },
    private readonly isForRequest = false,
  ) {
    this.engine = connection.engine;
    this.sql = this.engine.builder;
  }

  /** The same database or transaction for one operation, in which equal scans run once until it writes. */
  forRequest(): Store {
    return new Store(this.connection, this.inTransaction, this.health, true);
  }

  all<R>(statement: Statement<R>): Promise<R[]> {
    const { sql, parameters } = this.compile(statement);
    return this.raw(sql, parameters);
  }

  async first<R>(statement: Statement<R>): Promise<R | undefined> {
    return (await this.all(statement))[0];
  }

  /**
   * `all` for a read that may go through many rows: a count, a sum, a search, a sort. Other requests do not wait
   * for it, and past `statementTimeoutMs` it is ended with LIMIT_EXCEEDED. The rows may be shared.
   */
  scan<R>(statement: Statement<R>): Promise<readonly R[]> {
    const { sql, parameters } = this.compile(statement);
    const scan = () => {
      announce(sql);
      return this.connection.scan(sql, parameters);
    };
    if (this.isForRequest) this.scans ??= new RequestScans(this.connection.scanLimits);
    return (this.scans?.once(sql, parameters, scan) ?? scan()) as Promise<R[]>;
  }

  /** Does nothing for a statement that this engine has no need of. */
  async run(statement: Statement<unknown> | undefined): Promise<void> {
    if (statement) await this.all(statement);
  }

  raw<R>(sql: string, parameters: readonly unknown[] = []): Promise<R[]> {
    announce(sql);
    return this.connection.query(sql, parameters) as Promise<R[]>;
  }

  stream(statement: Statement<unknown>): AsyncIterable<unknown[][]> {
    const { sql, parameters } = this.compile(statement);
    announce(sql);
    return this.connection.stream(sql, parameters);
  }

  /** All or nothing, and on disk when it resolves. `work` runs again after a race, so keep its state inside it. */
  async write<T>(work: (tx: Store) => Promise<T>): Promise<T> {
    try {
      const result = await this.connection.transaction((connection) =>
        work(new Store(connection, true, this.health)),
      );
      if (!this.inTransaction) this.health.writeFailed = false;
      return result;
    } catch (error) {
      if (error instanceof CodedError && error.code === 'UNAVAILABLE') this.health.writeFailed = true;
      throw error;
    } finally {
      this.scans?.forget();
    }
  }

  /** For a job on another thread that may write for long: this process's writes then wait longer for it. */
  besideLongWrite<T>(job: Promise<T>): Promise<T> {
    this.connection.expectLongWrite?.(job);
    return job;
  }

  /**
   * Fails with UNAVAILABLE unless the database answers. After a write has failed that way, it must also take
   * a write, since a locked or full database still answers reads.
   */
  async checkReady(): Promise<void> {
    await this.all(this.sql.selectFrom('migrations').select('name').limit(1));
    const { health } = this;
    if (!health.writeFailed) return;
    await (health.probe ??= this.write(probeWrite).finally(() => (health.probe = undefined)));
  }

  async insert<Table extends keyof Tables>(table: Table, rows: Tables[Table][]): Promise<void> {
    const columns = Object.keys(rows[0] ?? {});
    await this.insertValues(table, columns, valuesOf(rows, columns));
  }

  /** Adds a row to a table that numbers its rows in `column`, and gives the number. */
  async insertNumbered(table: keyof Tables, column: string, row: Row): Promise<number> {
    // SQLite would set up a temporary table for `returning`.
    const isAskedApart = this.engine.name === 'sqlite';
    const suffix = isAskedApart ? '' : ` returning "${column}"`;
    const returned = await this.insertValues(table, Object.keys(row), [Object.values(row)], suffix);
    const [stored] = isAskedApart
      ? await this.raw<Row>(`select last_insert_rowid() as "${column}"`)
      : returned;
    return stored?.[column] as number;
  }

  /** Writes whole rows over the ones with the same ids. */
  async replace<Table extends keyof Tables>(
    table: Table,
    rows: (Tables[Table] & { id: string })[],
  ): Promise<void> {
    const columns = Object.keys(rows[0] ?? {});
    const assignments = columns
      .filter((column) => column !== 'id')
      .map((column) => `"${column}" = excluded."${column}"`);
    await this.insertValues(
      table,
      columns,
      valuesOf(rows, columns),
      ` on conflict (id) do update set ${assignments.join()}`,
    );
  }

  /** Written by hand, because Kysely would build a syntax node for every value of a large insert. */
  async insertValues(table: string, columns: string[], rows: unknown[][], suffix = ''): Promise<Row[]> {
    const returned: Row[][] = [];
    const step = Math.floor(MAX_PARAMETERS / columns.length);
    for (let start = 0; start < rows.length; start += step) {
      const batch = rows.slice(start, start + step);
      const parameters: unknown[] = [];
      for (const row of batch) for (const value of row) parameters.push(value);
      const tuples = tuplesOf(this.engine, columns.length, batch.length);
      const head = `${this.engine.insert} into "${table}" ("${columns.join('","')}")`;
      returned.push(await this.raw(`${head} values ${tuples}${suffix}`, parameters));
    }
    return returned.flat();
  }

  compile<R>(statement: Statement<R>): CompiledQuery<R> {
    return statement.compile(this.sql);
  }
}

/** A lookup whose SQL is written once per engine. `key` must be the statement's only parameter. */
export function lookup<R>(build: (db: Store, key: string) => Statement<R>) {
  const texts: Partial<Record<Engine['name'], string>> = {};
  return async (db: Store, key: string): Promise<R | undefined> => {
    const sql = (texts[db.engine.name] ??= db.compile(build(db, key)).sql);
    return (await db.raw<R>(sql, [key]))[0];
  };
}
