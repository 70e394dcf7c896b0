import { randomUUID } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import pLimit from 'p-limit';

// Argon2id, the library's default, at the least cost that OWASP recommends.
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

export const hashPassword = (password: string): Promise<string> => hash(password, COST);

/** Two at a time, so that a bulk write leaves threads free for log-ins and files. Null and undefined pass through. */
export async function hashPasswords(
  passwords: (string | null | undefined)[],
): Promise<(string | null | undefined)[]> {
  if (passwords.every((password) => password == null)) return passwords;
  return pLimit(2).map(passwords, (password) => (password == null ? password : hashPassword(password)));
}

let decoy: Promise<string> | undefined;

/** Takes as long without a stored hash as with one, so that timing does not tell which accounts exist. */
export async function passwordMatches(
  storedHash: string | null | undefined,
  password: string,
): Promise<boolean> {
  const standIn = await (decoy ??= hashPassword(randomUUID()));
  return (await verify(storedHash ?? standIn, password)) && storedHash != null;
}
