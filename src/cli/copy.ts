import type { Command } from 'commander';
import { isPostgresUrl, type SettingFlags, settingsFromCommandLine } from '../config/read-settings.js';
import { copyStore } from '../db/copy-store.js';
import { requireExistingDatabase } from '../db/open-database.js';
import { SetupError } from '../errors.js';
import { examples, usingDatabase, withSettings } from './setting-flags.js';

async function copy(flags: SettingFlags & { to: string }): Promise<void> {
  if (!isPostgresUrl(flags.to)) throw new SetupError('--to must be a postgres:// URL.');
  // The source is SQLite even when DATABASE_URL already names the target.
  const settings = { ...settingsFromCommandLine(flags), databaseUrl: undefined };
  requireExistingDatabase(settings);
  const counts = await usingDatabase(settings, (sqlite) =>
    usingDatabase({ ...settings, databaseUrl: flags.to }, (postgres) => copyStore(sqlite, postgres)),
  );
  console.error(
    `Copied ${Object.entries(counts)
      .map(([table, count]) => `${count} ${table}`)
      .join(', ')}.`,
  );
}

export function addCopy(program: Command): void {
  withSettings(program.command('copy'), ['dataDir', 'statementTimeoutMs'])
    .description('copy the whole SQLite store, ids included, into an empty PostgreSQL database')
    .requiredOption('--to <url>', 'the PostgreSQL database')
    .addHelpText('after', examples('stockroom copy --to postgres://stockroom@localhost/stockroom'))
    .action(copy);
}
