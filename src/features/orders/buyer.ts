import type { Caller } from '../../caller.js';
import type { Store } from '../../db/store.js';
import { CodedError, refusal } from '../../errors.js';
import { lockUser } from '../users/user.service.js';
import type { User } from '../users/user.type.js';
import { type Loc, MISSING, notFound, problemAt } from '../../validation/problem.js';

/** Customers act as themselves. Keys act for the user they name. */
export function buyerId(caller: Caller, userId: string | null | undefined): string | undefined {
  if (caller.kind !== 'customer') return userId ?? undefined;
  if (userId != null && userId !== caller.id)
    throw new CodedError('FORBIDDEN', 'A customer may act only as themselves.');
  return caller.id;
}

export const noBuyer = (userId: string | undefined, loc: Loc) =>
  problemAt(loc, userId ? notFound('user') : MISSING, userId);

/** The user's row is the lock on their cart. It is taken before any product's. */
export async function lockBuyer(
  tx: Store,
  caller: Caller,
  userId: string | null | undefined,
  loc: Loc,
): Promise<User> {
  const id = buyerId(caller, userId);
  const user = id && (await lockUser(tx, id));
  if (!user) throw refusal([noBuyer(id, loc)]);
  return user;
}
