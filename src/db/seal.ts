import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';

const CIPHER = 'aes-256-gcm';
const [NONCE_END, TAG_END] = [12, 28];

/** Encrypts a JSON value for storing, with a key of 32 bytes. */
export function seal(value: unknown, key: Buffer): string {
  const nonce = randomBytes(NONCE_END);
  const cipher = createCipheriv(CIPHER, key, nonce);
  const body = Buffer.concat([cipher.update(JSON.stringify(value)), cipher.final()]);
  return Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64');
}

/** Throws for any other key. */
export function unseal(sealed: string, key: Buffer): unknown {
  const bytes = Buffer.from(sealed, 'base64');
  const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_END));
  decipher.setAuthTag(bytes.subarray(NONCE_END, TAG_END));
  return JSON.parse(Buffer.concat([decipher.update(bytes.subarray(TAG_END)), decipher.final()]).toString());
}
