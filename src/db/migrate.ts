import { SetupError } from '../errors.js';
import type { Engine } from './engine.js';
import { initial } from './migrations/001-initial.js';
import type { Store } from './store.js';

/** In order. A released migration is never edited. */
export const MIGRATIONS: Record<string, (engine: Engine['name']) => string[]> = {
  '001-initial': initial,
};

async function pendingMigrations(db: Store) {
  const recorded = await db.first(db.engine.hasTable('migrations'));
  const applied = recorded
    ? (await db.all(db.sql.selectFrom('migrations').select('name'))).map(({ name }) => name)
    : [];
  const unknown = applied.filter((name) => !Object.hasOwn(MIGRATIONS, name));
  if (unknown.length > 0) {
    throw new SetupError(
      `The database is newer than this Stockroom: it has migration ${unknown.join(', ')}. Upgrade Stockroom.`,
    );
  }
  return Object.entries(MIGRATIONS).filter(([name]) => !applied.includes(name));
}

export async function migrate(db: Store): Promise<void> {
  // Looking first needs no lock, so a command can open the database during a long import.
  if ((await pendingMigrations(db)).length === 0) return;
  await db.write(async (tx) => {
    await tx.run(tx.engine.withoutTimeout);
    await tx.run(tx.engine.exclusive('migrations'));
    await tx.raw('create table if not exists migrations (name text not null primary key)');
    for (const [name, statements] of await pendingMigrations(tx)) {
      for (const statement of statements(tx.engine.name)) await tx.raw(statement);
      await tx.insert('migrations', [{ name }]);
    }
  });
}
