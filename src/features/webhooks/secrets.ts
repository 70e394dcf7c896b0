import { createHmac, randomBytes } from 'node:crypto';
import { seal, unseal } from '../../db/seal.js';
import type { WebhookRow } from '../../db/tables/webhooks.js';

const OVERLAP_MS = 24 * 3600 * 1000;
// Each adds a signature to a header.
const MAX_SIGNING = 10;

interface Secret {
  secret: string;
  /** Set once a newer one has been made. */
  expiresAt?: number;
}

type Sealed = Pick<WebhookRow, 'id' | 'sealed_secrets'>;

const keyFor = (adminKey: string, id: string) =>
  createHmac('sha256', adminKey).update(`webhook ${id}`).digest();

/** The secrets that sign now, newest first. None if they were stored under another admin key. */
export function signingSecrets(adminKey: string, { id, sealed_secrets }: Sealed): Secret[] {
  try {
    const secrets = unseal(sealed_secrets, keyFor(adminKey, id)) as Secret[];
    return secrets.filter(({ expiresAt = Infinity }) => expiresAt > Date.now());
  } catch {
    return [];
  }
}

export const canSign = (adminKey: string, row: Sealed) => signingSecrets(adminKey, row).length > 0;

/** A new secret, and what to store for it and the earlier ones. */
export function newSecret(adminKey: string, id: string, earlier: Secret[] = []) {
  const secret = `whsec_${randomBytes(32).toString('base64')}`;
  const secrets = [{ secret }, ...earlier.map((old) => ({ expiresAt: Date.now() + OVERLAP_MS, ...old }))];
  return { secret, sealed: seal(secrets.slice(0, MAX_SIGNING), keyFor(adminKey, id)) };
}
