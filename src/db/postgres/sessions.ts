import pg from 'pg';
import { LONGEST_TIMER_MS } from '../scans.js';
import { translate } from './postgres-errors.js';
import { Session } from './session.js';

const SILENCE_GRACE_MS = 1000;

const IDLE_MS = 10 * 60_000;
// A scan would otherwise take cores from lookups, and spend seconds on compiling a long filter.
const ONE_CORE_EACH = { max_parallel_workers_per_gather: 0, jit: 'off' };

const types = new pg.TypeOverrides();
// Moments, counts and money all stay below 2^53.
types.setTypeParser(pg.types.builtins.INT8, Number);
types.setTypeParser(pg.types.builtins.NUMERIC, Number);

/** A wait for a lock ends a little sooner, so that it can be told from a statement that is slow itself. */
function setTimeouts(timeoutMs: number, scope: 'transaction' | 'connection'): string {
  const lockMs = Math.ceil(Math.max(timeoutMs * 0.9, timeoutMs - 100));
  const values = { statement_timeout: timeoutMs, lock_timeout: lockMs, ...ONE_CORE_EACH };
  const calls = Object.entries(values).map(
    ([name, value]) => `set_config('${name}', '${value}', ${scope === 'transaction'})`,
  );
  return `select ${calls.join()}`;
}

/** The pool of connections, each under the time-out. */
export class Sessions {
  private readonly pool: pg.Pool;
  private readonly known = new WeakMap<pg.PoolClient, { era: number; localTimeouts: string | undefined }>();
  private era = 0;

  constructor(
    url: string,
    poolSize: number,
    private readonly timeoutMs: number,
  ) {
    this.pool = new pg.Pool({
      connectionString: url,
      max: poolSize,
      types,
      application_name: 'stockroom',
      keepAlive: true,
      idleTimeoutMillis: IDLE_MS,
      connectionTimeoutMillis: timeoutMs,
      // For a server that has stopped answering, and so cannot report its own time-out.
      query_timeout: Math.min(timeoutMs + SILENCE_GRACE_MS, LONGEST_TIMER_MS),
    });
    // The pool drops an idle client that fails, and the next request connects afresh.
    this.pool.on('error', () => undefined);
  }

  async open(): Promise<Session> {
    try {
      for (;;) {
        const client = await this.pool.connect();
        const { era, localTimeouts } = this.known.get(client) ?? (await this.meet(client));
        if (era === this.era) return new Session(client, localTimeouts);
        client.release(true);
      }
    } catch (error) {
      throw translate(error);
    }
  }

  async use<T>(work: (session: Session) => Promise<T>): Promise<T> {
    const session = await this.open();
    try {
      return await work(session);
    } finally {
      // The other connections were made under the same conditions, so each is replaced when it is next wanted.
      if (session.wasReadOnly) this.era++;
      session.release();
    }
  }

  close(): Promise<void> {
    return this.pool.end();
  }

  /**
   * A pooler such as PgBouncer refuses a time-out at connecting, and would pass a later `set` on to strangers.
   * It gives itself away by making up the process id, and then each transaction sets its own.
   */
  private async meet(client: pg.PoolClient) {
    const { era, timeoutMs } = this;
    const { processID } = client as pg.PoolClient & { processID: number | null };
    const ignore = () => undefined;
    client.on('error', ignore);
    try {
      const text = `${setTimeouts(timeoutMs, 'connection')} where pg_backend_pid() = $1`;
      const isDirect = (await client.query(text, [processID])).rows.length > 0;
      const facts = { era, localTimeouts: isDirect ? undefined : setTimeouts(timeoutMs, 'transaction') };
      this.known.set(client, facts);
      return facts;
    } catch (error) {
      client.release(true);
      throw error;
    } finally {
      client.off('error', ignore);
    }
  }
}
