import { SetupError } from '../errors.js';
import type { Store } from './store.js';

/** A table that every store has, with a name that no other program is likely to use. */
export const OWN_TABLE = 'idempotent_answers';

/** Many programs have a table called `migrations`, and theirs must be neither read as ours nor written to. */
export async function requireOwnStore(db: Store): Promise<void> {
  if (!(await db.first(db.engine.hasTable('migrations')))) return;
  if (await db.first(db.engine.hasTable(OWN_TABLE))) return;
  const remedy = db.engine.name === 'sqlite' ? 'a data folder' : 'a database or a schema';
  throw new SetupError(
    `The database has a "migrations" table that belongs to another program. Give Stockroom ${remedy} of its own.`,
  );
}
