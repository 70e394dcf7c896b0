import type { Connection, OpenEngine } from '../engine.js';
import { postgresEngine } from './postgres-engine.js';
import { postgresScans } from './postgres-scans.js';
import { postgresWrites } from './postgres-writes.js';
import { Sessions } from './sessions.js';

export function openPostgres(url: string, poolSize: number, timeoutMs: number): OpenEngine {
  const sessions = new Sessions(url, poolSize, timeoutMs);
  const connection: Connection = {
    engine: postgresEngine,
    ...postgresScans(sessions, poolSize, timeoutMs),
    query: (text, parameters) => sessions.use((session) => session.queryAlone(text, parameters)),
    async *stream(text, parameters) {
      const session = await sessions.open();
      try {
        await session.query('begin read only');
        yield* session.stream(text, parameters);
      } finally {
        await session.undo('rollback');
        session.release();
      }
    },
    transaction: postgresWrites(sessions, poolSize, timeoutMs),
  };
  return { connection, close: () => sessions.close() };
}
