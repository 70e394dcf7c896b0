import { randomUUID } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import pLimit from 'p-limit';
import type { Store } from '../../db/store.js';
import { unlocked } from '../../db/unlocked.js';

// Argon2id, the library's default, at the least cost that OWASP recommends.
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };
const STAND_IN = 'not hashed yet';

export const hashPassword = (password: string, db?: Store): Promise<string> =>
  db ? unlocked(db, `hash ${password}`, () => hash(password, COST), STAND_IN) : hash(password, COST);

/** Two at a time, so that a bulk write leaves threads free for log-ins and files. Null and undefined pass through. */
export async function hashPasswords(
  passwords: (string | null | undefined)[],
  db?: Store,
): Promise<(string | null | undefined)[]> {
  if (passwords.every((password) => password == null)) return passwords;
  return pLimit(2).map(passwords, (password) => (password == null ? password : hashPassword(password, db)));
}

let decoy: Promise<string> | undefined;

/** Takes as long without a stored hash as with one, so that timing does not tell which accounts exist. */
export function passwordMatches(
  storedHash: string | null | undefined,
  password: string,
  db?: Store,
): Promise<boolean> {
  if (storedHash === STAND_IN) return Promise.resolve(false);
  async function matches(): Promise<boolean> {
    const other = await (decoy ??= hash(randomUUID(), COST));
    return (await verify(storedHash ?? other, password)) && storedHash != null;
  }
  return db ? unlocked(db, `verify ${storedHash} ${password}`, matches, false) : matches();
}
