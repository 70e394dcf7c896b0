import { createHmac, hash, timingSafeEqual } from 'node:crypto';
import type { BigIntStats } from 'node:fs';

const LIFETIME_SECONDS = 15 * 60;

/** Tells a file from any other that has its name later. A rename changes none of this. */
export const stampOf = ({ ino, size, mtimeNs }: BigIntStats): string =>
  hash('sha256', `${ino} ${size} ${mtimeNs}`, 'base64url').slice(0, 16);

function signatureOf(adminKey: string, filename: string, stamp: unknown, expires: string): string {
  return createHmac('sha256', adminKey)
    .update(JSON.stringify(['download', filename, stamp, expires]))
    .digest('base64url');
}

export function downloadPath(adminKey: string, filename: string, stamp: string): string {
  const expires = String(Math.floor(Date.now() / 1000) + LIFETIME_SECONDS);
  const signature = signatureOf(adminKey, filename, stamp, expires);
  return `/exports/${encodeURIComponent(filename)}?expires=${expires}&file=${stamp}&signature=${signature}`;
}

export function isLiveLink(
  adminKey: string,
  filename: string,
  { expires, file, signature }: Record<string, unknown>,
): boolean {
  if (typeof expires !== 'string' || typeof signature !== 'string' || !(Number(expires) * 1000 >= Date.now()))
    return false;
  const [given, right] = [
    Buffer.from(signature),
    Buffer.from(signatureOf(adminKey, filename, file, expires)),
  ];
  return given.length === right.length && timingSafeEqual(given, right);
}
