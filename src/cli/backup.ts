import { dirname, resolve } from 'node:path';
import type { Command } from 'commander';
import { type SettingFlags, settingsFromCommandLine } from '../config/read-settings.js';
import { requireExistingDatabase, sqlitePath } from '../db/open-database.js';
import { backUpSqlite } from '../db/sqlite/backup.js';
import { SetupError } from '../errors.js';
import { placeWholeFile, removeAbandonedFiles } from '../features/transfers/export/whole-file.js';
import { examples, withSettings } from './setting-flags.js';

async function backUp(path: string, flags: SettingFlags): Promise<void> {
  const settings = settingsFromCommandLine(flags);
  if (settings.databaseUrl) throw new SetupError('backup is for SQLite. With DATABASE_URL set, use pg_dump.');
  requireExistingDatabase(settings);
  const [source, target] = [sqlitePath(settings), resolve(path)];
  if (target.startsWith(source) && /^(-wal|-shm)?$/.test(target.slice(source.length))) {
    throw new SetupError('The backup cannot take the place of the database itself.');
  }
  await removeAbandonedFiles(dirname(target));
  await placeWholeFile({ path: target, overwrite: true }, (partialPath) => backUpSqlite(source, partialPath));
  console.error(`Backed up to ${path}. To restore it, copy it into an empty data folder as stockroom.db.`);
}

export function addBackup(program: Command): void {
  withSettings(program.command('backup'), ['dataDir'])
    .description('make a consistent copy of the SQLite database, also while the server runs')
    .argument('<file>', 'the file to write or replace')
    .addHelpText('after', examples('stockroom backup backups/monday.db'))
    .action(backUp);
}
