import { randomBytes, randomInt } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { makeFolder } from '../../config/make-folder.js';
import type { Runtime } from '../../graphql/context.js';
import { addDemoRecords } from './add-demo-records.js';
import { demoPasswordPath } from './password-path.js';
import { DEMO_CUSTOMER } from './records.js';

/** Gives the sample customer's log-in. Each store gets its own password, as a demo may reach the internet. */
export async function startDemo({ db, settings }: Runtime) {
  const path = demoPasswordPath(settings);
  const made = `Demo-${randomInt(10)}${randomBytes(8).toString('hex')}`;
  if (await addDemoRecords(db, made)) {
    makeFolder(settings.dataDir, 0o700);
    await writeFile(path, `${made}\n`, { mode: 0o600 });
  }
  const password = await readFile(path, 'utf8').catch(() => undefined);
  return password ? { email: DEMO_CUSTOMER, password: password.trim() } : undefined;
}
