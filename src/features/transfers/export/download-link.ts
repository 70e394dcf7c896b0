import { createHmac, timingSafeEqual } from 'node:crypto';

const LIFETIME_SECONDS = 15 * 60;

function signatureOf(adminKey: string, filename: string, expires: string): string {
  return createHmac('sha256', adminKey)
    .update(JSON.stringify(['download', filename, expires]))
    .digest('base64url');
}

export function downloadPath(adminKey: string, filename: string): string {
  const expires = String(Math.floor(Date.now() / 1000) + LIFETIME_SECONDS);
  return `/exports/${encodeURIComponent(filename)}?expires=${expires}&signature=${signatureOf(adminKey, filename, expires)}`;
}

export function isLiveLink(
  adminKey: string,
  filename: string,
  { expires, signature }: Record<string, unknown>,
): boolean {
  if (typeof expires !== 'string' || typeof signature !== 'string' || !(Number(expires) * 1000 >= Date.now()))
    return false;
  const [given, right] = [Buffer.from(signature), Buffer.from(signatureOf(adminKey, filename, expires))];
  return given.length === right.length && timingSafeEqual(given, right);
}
