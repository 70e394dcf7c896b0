import { randomUUID } from 'node:crypto';
import { accessSync, constants, existsSync, linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { SetupError, systemCode } from '../../errors.js';
import { makeFolder } from '../../config/make-folder.js';
import type { Settings } from '../../config/settings.js';
import { newToken } from './token.js';

export const adminKeyPath = ({ dataDir }: Settings) => join(resolve(dataDir), 'admin.key');

// Linked into place, so that two instances starting together agree on one whole key.
function createKeyFile(path: string): void {
  const draft = `${path}.${randomUUID()}`;
  writeFileSync(draft, `${newToken('adminKey')}\n`, { mode: 0o600, flush: true });
  try {
    linkSync(draft, path);
  } catch (error) {
    if (systemCode(error) !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
}

/** Makes the data folder and, on the first start, the key in it. */
export function loadAdminKey(settings: Settings): string {
  const path = adminKeyPath(settings);
  let key = settings.adminKey;
  try {
    makeFolder(settings.dataDir, 0o700);
    accessSync(settings.dataDir, constants.W_OK);
    if (key) return key;
    if (!existsSync(path)) createKeyFile(path);
    key = readFileSync(path, 'utf8').trim();
  } catch (error) {
    throw new SetupError(
      `Cannot write to the data folder ${resolve(settings.dataDir)} (${systemCode(error)}). Check --data-dir.`,
    );
  }
  if (key.length < 16)
    throw new SetupError(`${path} must hold a key of 16 or more characters. Delete it to get a new one.`);
  return key;
}
