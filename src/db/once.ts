import { createHmac, hash } from 'node:crypto';
import type { Caller, CallerKind } from '../caller.js';
import { seal, unseal } from './seal.js';
import type { Store } from './store.js';
import { writeAround } from './unlocked.js';
import { CodedError, refusal } from '../errors.js';
import { problemAt } from '../validation/problem.js';

const KEEP_MS = 24 * 3600 * 1000;
const MAX_KEY_LENGTH = 255;
const LOC = ['Idempotency-Key'];
// Three hexadecimal digits make 4,096 slots, and so at most some 16 MB.
const SLOT_DIGITS = 3;
const MAX_IDLE_ANSWER = 3000;

export interface Claim {
  keyHash: string;
  requestHash: string;
  /** Never stored: only the same request, on a server with the same admin key, can open the answer. */
  sealKey: string;
  callerKind: CallerKind;
  /** Handed to a GraphQL field, which records its own result in place of the request's answer. */
  forField?: boolean;
}

/** How a field's result is stored, to tell it from a whole answer. */
export interface FieldResult {
  field: unknown;
}

export const keyInUse = () =>
  refusal([problemAt(LOC, { type: 'unique', msg: 'Was already used for a different request' })]);

export const isKeyInUse = (error: unknown) =>
  error instanceof CodedError && error.code === 'CONFLICT' && error.facts.detail?.[0]?.loc[0] === LOC[0];

/** `part` counts the mutations of a batch, which share a key. */
export function claimOf(adminKey: string, caller: Caller, key: string, request: string, part = 0): Claim {
  if (key.length === 0 || key.length > MAX_KEY_LENGTH) {
    const type = key ? 'string_too_long' : 'string_too_short';
    const ctx: Record<string, number> = key ? { max_length: MAX_KEY_LENGTH } : { min_length: 1 };
    throw refusal([problemAt(LOC, { type, msg: `Must have 1 to ${MAX_KEY_LENGTH} characters`, ctx })]);
  }
  const scope = JSON.stringify([caller.kind, caller.id, key, ...(part > 0 ? [part] : [])]);
  // Keyed, because a request may hold a password, which a plain hash would let a thief guess at speed.
  const digest = createHmac('sha512', adminKey).update(`idempotency ${scope}`).update(request).digest('hex');
  return {
    keyHash: hash('sha256', scope),
    requestHash: digest.slice(0, 64),
    sealKey: digest.slice(64),
    callerKind: caller.kind,
  };
}

const keyOf = ({ sealKey }: Claim) => Buffer.from(sealKey, 'hex');

const slotOf = ({ keyHash }: Claim) => `slot ${keyHash.slice(0, SLOT_DIGITS)}`;

/** What was recorded under this claim, if anything. Throws if the key was used for another request. */
export async function recall<Answer>(db: Store, claim: Claim): Promise<Answer | undefined> {
  const { keyHash, requestHash } = claim;
  const rows = await db.all(
    db.sql
      .selectFrom('idempotent_answers')
      .selectAll()
      .where('key_hash', 'in', [keyHash, slotOf(claim)])
      .where('expires_at', '>', Date.now()),
  );
  // A slot serves many keys, so its request hash starts with the hash of the key that has it now.
  const earlier =
    rows.find((row) => row.key_hash === keyHash) ?? rows.find((row) => row.request_hash.startsWith(keyHash));
  if (!earlier) return undefined;
  if (!earlier.request_hash.endsWith(requestHash)) throw keyInUse();
  if (earlier.sealed_answer === '') return undefined;
  const answer = unseal(earlier.sealed_answer, keyOf(claim)) as object;
  if (!claim.forField) return answer as Answer;
  // A repeat has just been answered without the field's help. The request path finds that answer, and gives it.
  if (!('field' in answer)) throw keyInUse();
  return answer.field as Answer;
}

/**
 * An idle answer is one that changed nothing, so its request can safely run again. Only admins may fill the
 * disk with those: of others' long ones just the key is kept, and anonymous callers share a fixed set of slots.
 */
async function record(tx: Store, claim: Claim, answer: unknown, isIdle: boolean): Promise<void> {
  const { keyHash, requestHash, callerKind } = claim;
  // Answers can hold tokens, so they are stored encrypted.
  const sealed = seal(claim.forField ? ({ field: answer } satisfies FieldResult) : answer, keyOf(claim));
  const inSlot = isIdle && callerKind === 'anonymous';
  const isTooLong = isIdle && callerKind !== 'admin' && sealed.length > MAX_IDLE_ANSWER;
  const values = {
    request_hash: inSlot ? keyHash + requestHash : requestHash,
    expires_at: Date.now() + KEEP_MS,
    sealed_answer: isTooLong ? '' : sealed,
  };
  await tx.run(
    tx.sql
      .insertInto('idempotent_answers')
      .values({ key_hash: inSlot ? slotOf(claim) : keyHash, ...values })
      .onConflict((conflict) =>
        conflict.column('key_hash').doUpdateSet((row) => ({
          request_hash: row.ref('excluded.request_hash'),
          expires_at: row.ref('excluded.expires_at'),
          sealed_answer: row.ref('excluded.sealed_answer'),
        })),
      ),
  );
}

/** Does the work and records its answer in one transaction, or gives the answer recorded before. */
export function once<Answer>(
  db: Store,
  claim: Claim,
  work: (tx: Store) => Promise<Answer>,
  changedNothing = () => false,
): Promise<Answer> {
  return writeAround(db, async (tx) => {
    await tx.run(tx.engine.exclusive(claim.keyHash));
    const earlier = await recall<Answer>(tx, claim);
    if (earlier !== undefined) return earlier;
    const answer = await work(tx);
    await record(tx, claim, answer, changedNothing());
    return answer;
  });
}
