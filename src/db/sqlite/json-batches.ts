import { withCandidates } from './search.js';
import type { SqliteFile } from './sqlite-file.js';

// Each batch is a JSON list of rows, which leaves SQLite, and a thread, faster than its values would.

// Small enough that a batch is garbage before a collection has to move it.
const BATCH_CHARACTERS = 16_000;

class Batch {
  private text = '';

  /** Gives the batch when it is full. */
  add(row: string): string | undefined {
    this.text += (this.text ? ',' : '[') + row;
    return this.text.length < BATCH_CHARACTERS ? undefined : this.take();
  }

  take(): string | undefined {
    const { text } = this;
    this.text = '';
    return text ? `${text}]` : undefined;
  }
}

/** The statement with each row as JSON, inside a call of `wrapper` if there is one. */
function asJson(file: SqliteFile, text: string, given: readonly unknown[], wrapper = '') {
  const [sql, parameters] = withCandidates((...lookup) => file.query(...lookup), text, given);
  const columns = file.handle.prepare(sql).columns();
  const row = `json_array(${columns.map(({ name }) => `"${name}"`).join()})`;
  return file.handle.prepare(`select ${wrapper}(${row}) from (${sql})`).pluck().bind(parameters);
}

export function* jsonBatches(
  file: SqliteFile,
  sql: string,
  parameters: readonly unknown[],
): Generator<string> {
  const batch = new Batch();
  for (const row of asJson(file, sql, parameters).iterate() as Iterable<string>) {
    const full = batch.add(row);
    if (full) yield full;
  }
  const rest = batch.take();
  if (rest) yield rest;
}

/**
 * Faster than `jsonBatches`, because SQLite calls us instead of returning for each row, but it holds its thread
 * to the end. SQLite gives an aggregate of ours the rows in their order. `send` stops it by throwing.
 */
export function sendJsonBatches(
  file: SqliteFile,
  sql: string,
  parameters: readonly unknown[],
  send: (json: string) => void,
): void {
  const batch = new Batch();
  const sendAny = (json: string | undefined) => void (json && send(json));
  file.handle.aggregate('send_rows', {
    directOnly: true,
    step: (_, row) => sendAny(batch.add(row as string)),
  });
  asJson(file, sql, parameters, 'send_rows').get();
  sendAny(batch.take());
}
