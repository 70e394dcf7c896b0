import { type Claim, type FieldResult, once, recall } from '../../db/once.js';
import type { Store } from '../../db/store.js';
import type { Visit } from '../context.js';
import type { Answer, Outcome } from './bounded-answer.js';
import { isServerFault } from './format-error.js';

type Run = (visit: Visit) => Promise<Outcome>;

/** Rolls back an answer that should not be repeated, because a retry may well succeed. */
class WorthRetrying extends Error {
  constructor(readonly answer: Answer) {
    super();
  }
}

/** Runs a mutation in one transaction with the record of its answer. */
export async function answerOnce(visit: Visit, claim: Claim, run: Run): Promise<Answer> {
  let isIdle = false;
  async function work(tx: Store): Promise<Answer> {
    const { answer, hasLastingEffect } = await run({ ...visit, db: tx });
    if (answer.errors?.some(isServerFault)) throw new WorthRetrying({ errors: answer.errors, data: null });
    isIdle = !hasLastingEffect;
    return answer;
  }
  try {
    return await once(visit.db, claim, work, () => isIdle);
  } catch (error) {
    if (error instanceof WorthRetrying) return error.answer;
    throw error;
  }
}

/** Leaves the claim to the operation's one field, and records the answer only if that field recorded nothing. */
export async function answerHandedOver(visit: Visit, claim: Claim, run: Run): Promise<Answer> {
  const { db } = visit;
  const runField = async () => (await run({ ...visit, claim: { ...claim, forField: true } })).answer;
  const earlier = await recall<Answer | FieldResult>(db, claim);
  if (earlier) return 'field' in earlier ? runField() : earlier;

  const answer = await runField();
  if (answer.errors?.some(isServerFault)) return answer;
  const kept =
    (await recall<Answer | FieldResult>(db, claim)) ??
    (await once<Answer | FieldResult>(db, claim, () => Promise.resolve(answer)));
  if (!('field' in kept)) return kept;
  // A repeat that ran beside this request may be the very reason for its refusal.
  return answer.errors ? runField() : answer;
}
