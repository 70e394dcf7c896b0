import { CodedError } from './errors.js';

/** Who is asking. `id` names the credential's owner and never holds a secret. */
export type Caller =
  | { kind: 'anonymous' | 'reader' | 'admin'; id: string; keyName?: string }
  | { kind: 'customer'; id: string; sessionHash: string };

export type CallerKind = Caller['kind'];

export const ANONYMOUS: Caller = { kind: 'anonymous', id: 'anonymous' };

export const AUDIENCES = {
  anyone: ['anonymous', 'customer', 'reader', 'admin'],
  signedIn: ['customer', 'reader', 'admin'],
  customer: ['customer'],
  customerOrAdmin: ['customer', 'admin'],
  staff: ['reader', 'admin'],
  admin: ['admin'],
} as const satisfies Record<string, readonly CallerKind[]>;

export type Audience = keyof typeof AUDIENCES;

const NEEDS_TOKEN = 'This needs a token. Send "authorization: Bearer TOKEN".';
// Only for what no shop's page would ask.
const NEEDS_ADMIN_KEY =
  'This needs an admin. Send "authorization: Bearer KEY" with an API key, ' +
  "or the admin key (admin.key in the server's data folder).";

/** A shopper may be shown the reason, so it says nothing of how the server is run. */
export const unauthenticated = (reason: string) => new CodedError('UNAUTHENTICATED', reason);

export function belongsTo(caller: Caller, audience: Audience): boolean {
  return (AUDIENCES[audience] as readonly CallerKind[]).includes(caller.kind);
}

/** Without an audience nobody is let in, so a forgotten rule cannot open anything. */
export function accessError(caller: Caller, audience: Audience | undefined): CodedError | undefined {
  if (audience === undefined) return new CodedError('FORBIDDEN', 'This has no access rule.');
  if (belongsTo(caller, audience)) return undefined;
  if (caller.kind === 'anonymous')
    return unauthenticated(audience === 'admin' ? NEEDS_ADMIN_KEY : NEEDS_TOKEN);
  return new CodedError('FORBIDDEN', `Only ${AUDIENCES[audience].join(' and ')} callers may do this.`);
}

export function requireAccess(caller: Caller, audience: Audience | undefined): void {
  const error = accessError(caller, audience);
  if (error) throw error;
}
