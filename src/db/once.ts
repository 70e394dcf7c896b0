import { createCipheriv, createDecipheriv, createHmac, hash, randomBytes } from 'node:crypto';
import type { Caller } from '../caller.js';
import type { Store } from './store.js';
import { refusal } from '../errors.js';
import { problemAt } from '../validation/problem.js';

const KEEP_MS = 24 * 3600 * 1000;
const MAX_KEY_LENGTH = 255;
const LOC = ['Idempotency-Key'];
const CIPHER = 'aes-256-gcm';
const [NONCE_END, TAG_END] = [12, 28];

export interface Claim {
  keyHash: string;
  requestHash: string;
  /** Never stored: only the same request, on a server with the same admin key, can open the answer. */
  sealKey: string;
}

export function claimOf(adminKey: string, caller: Caller, key: string, request: string): Claim {
  if (key.length === 0 || key.length > MAX_KEY_LENGTH) {
    const type = key ? 'string_too_long' : 'string_too_short';
    const ctx: Record<string, number> = key ? { max_length: MAX_KEY_LENGTH } : { min_length: 1 };
    throw refusal([problemAt(LOC, { type, msg: `Must have 1 to ${MAX_KEY_LENGTH} characters`, ctx })]);
  }
  const scope = JSON.stringify([caller.kind, caller.id, key]);
  // Keyed, because a request may hold a password, which a plain hash would let a thief guess at speed.
  const digest = createHmac('sha512', adminKey).update(`idempotency ${scope}`).update(request).digest('hex');
  return { keyHash: hash('sha256', scope), requestHash: digest.slice(0, 64), sealKey: digest.slice(64) };
}

// Answers can hold tokens, so they are stored encrypted.
function seal(answer: unknown, { sealKey }: Claim): string {
  const nonce = randomBytes(NONCE_END);
  const cipher = createCipheriv(CIPHER, Buffer.from(sealKey, 'hex'), nonce);
  const body = Buffer.concat([cipher.update(JSON.stringify(answer)), cipher.final()]);
  return Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64');
}

function unseal(sealed: string, { sealKey }: Claim): unknown {
  const bytes = Buffer.from(sealed, 'base64');
  const decipher = createDecipheriv(CIPHER, Buffer.from(sealKey, 'hex'), bytes.subarray(0, NONCE_END));
  decipher.setAuthTag(bytes.subarray(NONCE_END, TAG_END));
  return JSON.parse(Buffer.concat([decipher.update(bytes.subarray(TAG_END)), decipher.final()]).toString());
}

/** Does the work and records its answer in one transaction, or gives the answer recorded before. */
export function once<Answer>(db: Store, claim: Claim, work: (tx: Store) => Promise<Answer>): Promise<Answer> {
  return db.write(async (tx) => {
    await tx.run(tx.engine.exclusive(claim.keyHash));
    const earlier = await tx.first(
      tx.sql.selectFrom('idempotent_answers').selectAll().where('key_hash', '=', claim.keyHash),
    );
    if (earlier && earlier.expires_at > Date.now()) {
      if (earlier.request_hash === claim.requestHash) return unseal(earlier.sealed_answer, claim) as Answer;
      throw refusal([problemAt(LOC, { type: 'unique', msg: 'Was already used for a different request' })]);
    }
    if (earlier) await tx.run(tx.sql.deleteFrom('idempotent_answers').where('key_hash', '=', claim.keyHash));
    const answer = await work(tx);
    await tx.insert('idempotent_answers', [
      {
        key_hash: claim.keyHash,
        request_hash: claim.requestHash,
        expires_at: Date.now() + KEEP_MS,
        sealed_answer: seal(answer, claim),
      },
    ]);
    return answer;
  });
}
