import { setImmediate as nextTurn } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import type { Row } from '../engine.js';
import { Allowance } from './allowance.js';
import { isSearch, withCandidates } from './search.js';
import type { SqliteFile } from './sqlite-file.js';

// better-sqlite3 cannot interrupt a statement, but a function that the statement calls for each row can throw.

const TURN_MS = 10;
/** Rows times trigrams. The search index calls no function, so the most that it could read is bounded instead. */
const MAX_INDEX_ENTRIES = 500_000;

const CLAUSE = String.raw`(?:order|group|limit|union)\b`;
const TABLE = String.raw`(?<!distinct )\bfrom\s+"?\w+"?(?:\s+(?:as\s+)?(?!where\b|${CLAUSE})"?\w+"?)?`;
const TABLE_READ = new RegExp(String.raw`(${TABLE})(?:(\s+where\b)|(?=\s+${CLAUSE}|\s*\)|\s*$))`, 'gi');
const ANY_READ = /\b(?:from|join)\s(?!\s*\(|json_each\()/gi;
/** Steps of a plan that can read many rows without reaching a condition of ours. */
const UNWATCHED_STEP = /CO-ROUTINE|MATERIALIZE|AUTOMATIC|BLOOM FILTER ON/;

const OUT_OF_TIME = new Error('The statement ran out of time.');

/** The statement with looks at the clock as it reads each table, unless it has a form such as a join. */
function watched(sql: string): string | undefined {
  // A look costs more than most rows do, so one row in 256 has it. But one row's text can take long to search.
  const look = sql.includes('instr(') ? 'in_time()' : 'iif(random() & 255, 1, in_time())';
  let tables = 0;
  const text = sql.replace(TABLE_READ, (_, table: string, where?: string) => {
    tables++;
    return `${table} where ${look}${where ? ' and' : ''}`;
  });
  return tables === sql.match(ANY_READ)?.length ? text : undefined;
}

/** Reads on this thread that give up when their time is over. Together they hold it for little of each turn. */
export class TimedReads {
  private readonly texts = new LRUCache<string, string | false>({
    max: 500,
    maxSize: 500_000,
    sizeCalculation: (_, sql) => sql.length,
  });
  private allowance = new Allowance(0);
  private spentMs = 0;
  private turnEnd: Promise<void> | undefined;

  constructor(private readonly file: SqliteFile) {
    file.handle.function('in_time', { directOnly: true }, () => this.inTime());
  }

  /** The rows, or why there are none: the time ran out, or nothing could have stopped the statement. */
  async read(sql: string, parameters: readonly unknown[], ms: number): Promise<Row[] | 'late' | 'unbounded'> {
    while (this.spentMs > TURN_MS) await this.turnEnd;
    const start = performance.now();
    try {
      return this.attempt(sql, parameters, ms);
    } catch (error) {
      if (error === OUT_OF_TIME) return 'late';
      throw error;
    } finally {
      this.spentMs += performance.now() - start;
      this.turnEnd ??= nextTurn().then(() => {
        this.spentMs = 0;
        this.turnEnd = undefined;
      });
    }
  }

  private attempt(sql: string, parameters: readonly unknown[], ms: number): Row[] | 'unbounded' {
    if (this.indexEntries(parameters) > MAX_INDEX_ENTRIES) return 'unbounded';
    this.allowance = new Allowance(ms);
    const lookUp = (text: string, values: unknown[]) => (this.inTime(), this.file.query(text, values));
    const [narrowed, values] = withCandidates(lookUp, sql, parameters);
    const text = this.texts.get(narrowed) ?? this.prepare(narrowed, values, ms);
    return text ? this.file.query(text, values) : 'unbounded';
  }

  private prepare(sql: string, parameters: readonly unknown[], ms: number): string | false {
    const text = watched(sql);
    const isBounded = text !== undefined && !UNWATCHED_STEP.test(this.file.planOf(text, parameters));
    this.texts.set(sql, isBounded && text);
    // Planning is done once, and says nothing of how long the statement takes.
    this.allowance = new Allowance(ms);
    return isBounded && text;
  }

  private indexEntries(parameters: readonly unknown[]): number {
    let entries = 0;
    for (const { table, trigrams } of parameters.filter(isSearch))
      entries +=
        trigrams.length * Number(this.file.query(`select max(row_id) as last from ${table}`)[0]?.last);
    return entries;
  }

  private inTime(): 1 {
    if (this.allowance.isSpent()) throw OUT_OF_TIME;
    return 1;
  }
}
