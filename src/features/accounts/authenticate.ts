import { timingSafeEqual } from 'node:crypto';
import type { Caller } from '../../caller.js';
import type { Store } from '../../db/store.js';
import { apiKeyByHash, liveSessionByHash } from './account.queries.js';
import { hashToken, TOKEN_PREFIXES } from './token.js';

const ADMIN: Caller = { kind: 'admin', id: 'admin key' };

/** Gives a function that finds a token's owner. Nothing is cached, so a revoked token stops at once. */
export function authenticator(db: Store, adminKey: string): (token: string) => Promise<Caller | undefined> {
  const adminBytes = Buffer.from(adminKey);
  return async (token) => {
    const bytes = Buffer.from(token);
    // The time this takes can tell the key's length, and nothing else.
    if (bytes.length === adminBytes.length && timingSafeEqual(bytes, adminBytes)) return ADMIN;
    const hash = hashToken(token);
    if (token.startsWith(TOKEN_PREFIXES.apiKey)) {
      const key = await apiKeyByHash(db, hash);
      return key && { kind: key.access === 'ADMIN' ? 'admin' : 'reader', id: key.id, keyName: key.name };
    }
    const session = token.startsWith(TOKEN_PREFIXES.session) ? await liveSessionByHash(db, hash) : undefined;
    return session && session.expires_at > Date.now()
      ? { kind: 'customer', id: session.user_id, sessionHash: hash }
      : undefined;
  };
}
