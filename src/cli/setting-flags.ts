import type { Command } from 'commander';
import { describeSetting } from '../config/read-settings.js';
import { type DatabaseSettings, openDatabase } from '../db/open-database.js';
import type { Store } from '../db/store.js';
import { DEFAULT_SETTINGS, type Settings } from '../config/settings.js';

export const DATABASE_SETTINGS: (keyof Settings)[] = ['dataDir', 'databaseUrl', 'statementTimeoutMs'];

export function withSettings(command: Command, names: (keyof Settings)[]): Command {
  for (const name of names) {
    const { flag, variable, placeholder, help } = describeSetting(name);
    const fallback = String(DEFAULT_SETTINGS[name] ?? '');
    command.option(
      placeholder ? `${flag} <${placeholder}>` : `${flag} [true|false]`,
      `${help} (${variable}${fallback && `, default ${fallback}`})`,
    );
  }
  return command;
}

export const examples = (...lines: string[]) => `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;

export async function usingDatabase<T>(
  settings: DatabaseSettings,
  use: (db: Store) => Promise<T>,
): Promise<T> {
  const database = await openDatabase(settings);
  return use(database.db).finally(() => database.close());
}
