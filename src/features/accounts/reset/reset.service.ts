import type { Store } from '../../../db/store.js';
import { CodedError, refusal } from '../../../errors.js';
import type { Visit } from '../../../graphql/context.js';
import { notFound, type Problem, problemAt, valueError } from '../../../validation/problem.js';
import type { Author } from '../../records/change-set.js';
import { checked } from '../../records/checked.js';
import { findUser, lockUser, updateUser } from '../../users/user.service.js';
import type { User } from '../../users/user.type.js';
import { openSession } from '../account.service.js';
import type { Login } from '../account.type.js';
import { hashToken, newToken } from '../token.js';
import { ResetPasswordArgs } from './reset.args.js';
import { insertReset, queueMail, resetByHash } from './reset.queries.js';
import type { PasswordReset } from './reset.type.js';

export const RESET_MINUTES = 30;

const DEAD_TOKEN = problemAt(['token'], valueError('Has expired or been used. Ask for a new link'));

/** `user` must have been read under their lock. */
export async function issueReset(tx: Store, user: User): Promise<PasswordReset> {
  const token = newToken('reset');
  const expiresAt = Date.now() + RESET_MINUTES * 60 * 1000;
  await insertReset(tx, {
    token_hash: hashToken(token),
    user_id: user.id,
    token_epoch: user.tokenEpoch,
    address_hash: hashToken(user.email),
    expires_at: expiresAt,
  });
  return { token, expiresAt };
}

export function createPasswordReset(db: Store, userId: string): Promise<PasswordReset> {
  return db.write(async (tx) => {
    const user = await lockUser(tx, userId);
    if (!user) throw refusal([problemAt(['userId'], notFound('user'), userId)]);
    if (!user.isActive)
      throw refusal(
        [problemAt(['userId'], valueError('Is not active, so could not log in'), userId)],
        'CONFLICT',
      );
    return issueReset(tx, user);
  });
}

export async function requestPasswordReset({ db, settings }: Visit, email: string): Promise<boolean> {
  if (!settings.smtpUrl)
    throw new CodedError('FORBIDDEN', 'This store sends no mail. Ask its staff to reset your password.');
  await db.write((tx) => queueMail(tx, email, hashToken(email)));
  return true;
}

/** A new password moves the user's epoch on, which is what ends this token along with all their others. */
async function holderOf(db: Store, token: string): Promise<User | undefined> {
  const reset = await resetByHash(db, hashToken(token));
  if (!reset || reset.expires_at <= Date.now()) return undefined;
  const user = await findUser(db, reset.user_id);
  return user?.tokenEpoch === reset.token_epoch && hashToken(user.email) === reset.address_hash
    ? user
    : undefined;
}

export async function tokenProblems(db: Store, token: unknown): Promise<Problem[]> {
  return typeof token === 'string' && !(await holderOf(db, token)) ? [DEAD_TOKEN] : [];
}

export async function resetPassword(visit: Visit, author: Author, args: ResetPasswordArgs): Promise<Login> {
  const stored = await holderOf(visit.db, args.token);
  if (!stored) throw refusal([DEAD_TOKEN]);
  checked(ResetPasswordArgs, args, { stored });
  const { id, version } = stored;
  const update = { id, expectedVersion: version, input: { password: args.newPassword } };
  const user = await updateUser({ ...author, actor: { kind: 'CUSTOMER', id, name: null } }, update).catch(
    (error: unknown) => {
      if (!(error instanceof CodedError && ['CONFLICT', 'NOT_FOUND'].includes(error.code))) throw error;
    },
  );
  // The user changed while the password was being hashed, perhaps by this very token.
  return user ? openSession(visit, user) : resetPassword(visit, author, args);
}
