import type { Connection, OpenEngine } from '../engine.js';
import { postgresEngine } from './postgres-engine.js';
import { retrying } from './postgres-errors.js';
import { postgresScans } from './postgres-scans.js';
import type { Session } from './session.js';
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
    async transaction(work) {
      let used: Session | undefined;
      const attempt = () => sessions.use((session) => retrying(() => (used = session).outermost(work)));
      try {
        return await attempt();
      } catch (error) {
        // A new connection may find the database writable again.
        if (used?.wasReadOnly) return attempt();
        throw error;
      }
    },
  };
  return { connection, close: () => sessions.close() };
}
