import { SetupError } from '../errors.js';
import { initial } from './migrations/001-initial.js';
import { variantsAndStock } from './migrations/002-variants-and-stock.js';
import { history } from './migrations/003-history.js';
import { orders } from './migrations/004-orders.js';
import { customers } from './migrations/005-customers.js';
import { webhooks } from './migrations/006-webhooks.js';
import { shopIds } from './migrations/007-shop-ids.js';
import { passwordResets } from './migrations/008-password-resets.js';
import { facets } from './migrations/009-facets.js';
import { waitingSearchRows } from './migrations/010-waiting-search.js';
import { tagsByCategory } from './migrations/011-tags-by-category.js';
import { type Migration, type MigrationProgress, runAll } from './migrations/migration.js';
import type { Store } from './store.js';

/** In order. A released migration is never edited. */
export const MIGRATIONS: Record<string, Migration> = {
  '001-initial': (tx) => runAll(tx, initial(tx.engine.name)),
  '002-variants-and-stock': variantsAndStock,
  '003-history': history,
  '004-orders': orders,
  '005-customers': customers,
  '006-webhooks': webhooks,
  '007-shop-ids': shopIds,
  '008-password-resets': passwordResets,
  '009-facets': facets,
  '010-waiting-search': waitingSearchRows,
  '011-tags-by-category': tagsByCategory,
};

const PROGRESS_EVERY_MS = 2000;

/** Passes on a message now and then, so that a short migration says nothing. */
function throttled(report: MigrationProgress): MigrationProgress {
  let last = Date.now();
  return (message) => {
    if (Date.now() - last < PROGRESS_EVERY_MS) return;
    last = Date.now();
    report(message);
  };
}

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

/** All pending migrations are one transaction, so one that is cut off leaves the store as it was. */
export async function migrate(db: Store, report: MigrationProgress): Promise<void> {
  // Looking first needs no lock, so a command can open the database during a long import.
  if ((await pendingMigrations(db)).length === 0) return;
  await db.write(async (tx) => {
    await tx.run(tx.engine.withoutTimeout);
    await tx.run(tx.engine.exclusive('migrations'));
    await tx.raw('create table if not exists migrations (name text not null primary key)');
    const progress = throttled(report);
    for (const [name, migration] of await pendingMigrations(tx)) {
      await migration(tx, (message) => progress(`Migration ${name}: ${message}`));
      await tx.insert('migrations', [{ name }]);
    }
  });
}
