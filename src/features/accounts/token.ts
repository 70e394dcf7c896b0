import { hash, randomBytes } from 'node:crypto';

/** The prefix says which table to look in, and lets secret scanners recognise a leak. */
export const TOKEN_PREFIXES = {
  session: 'stk_user_',
  apiKey: 'stk_key_',
  adminKey: 'stk_admin_',
  reset: 'stk_reset_',
};

export const newToken = (kind: keyof typeof TOKEN_PREFIXES) =>
  TOKEN_PREFIXES[kind] + randomBytes(32).toString('base64url');

/** Tokens are random, so a fast hash is enough. */
export const hashToken = (token: string) => hash('sha256', token);
