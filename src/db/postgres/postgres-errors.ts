import pg from 'pg';
import { systemCode, unavailable } from '../../errors.js';

export const READ_ONLY = '25006';
export const LOCK_TIMEOUT = '55P03';
export const CANCELLED = '57014';
/** The server's last words, which arrive before the socket closes. */
export const ENDS_CONNECTION = /^(08|57P|25P03)/;

// Connection, authorization, missing database, resources, operator intervention, system, lock, read-only.
const OUT_OF_SERVICE = /^(08|28|3D|53|57|58|55P03|55000|25006|25P03)/;

// Unique and foreign key violations, serialization failures and deadlocks. Services look before they write,
// so each means that another transaction got in between, and a second run will see what it did.
const LOST_RACE = new Set(['23505', '23503', '40001', '40P01']);
const MAX_ATTEMPTS = 8;

export function translate(error: unknown): unknown {
  // Anything that is not the server's own verdict comes from the socket or the pool.
  if (error instanceof pg.DatabaseError && !OUT_OF_SERVICE.test(error.code ?? '')) return error;
  return unavailable('The database is down, busy or full.', error);
}

export async function retrying<T>(attempt: () => Promise<T>): Promise<T> {
  for (let attempts = 1; ; attempts++) {
    try {
      return await attempt();
    } catch (error) {
      if (!LOST_RACE.has(systemCode(error) ?? '')) throw error;
      if (attempts === MAX_ATTEMPTS) throw unavailable('The write kept colliding with others.', error);
    }
  }
}
