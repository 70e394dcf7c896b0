import { type Caller, unauthenticated } from '../../caller.js';
import type { Store } from '../../db/store.js';
import { CodedError, limitExceeded, refusal, refuseIfAny } from '../../errors.js';
import type { Visit } from '../../graphql/context.js';
import type { CreateUserInput } from '../users/user.input.js';
import { createUser, findUser, findUserByPassword, lockUser, updateUser } from '../users/user.service.js';
import type { User } from '../users/user.type.js';
import type { Author } from '../records/change-set.js';
import { problemsOver } from '../records/checked.js';
import { problemAt, valueError } from '../../validation/problem.js';
import { ChangePasswordArgs, type LogInArgs } from './account.input.js';
import { countAttempt, deleteSession, forgetAttempts } from './account.queries.js';
import type { Login } from './account.type.js';
import { hashToken, newToken } from './token.js';

const ATTEMPT_WINDOW_MS = 15 * 60 * 1000;

const wrongLogin = () => unauthenticated('The e-mail address or the password is wrong.');

/** The session takes the epoch that `user` was read with, so a password change in between still ends it. */
export function openSession({ db, settings }: Visit, user: User): Promise<Login> {
  return db.write(async (tx) => {
    if (!(await lockUser(tx, user.id))) throw wrongLogin();
    const token = newToken('session');
    const expiresAt = Date.now() + settings.tokenTtlSeconds * 1000;
    await tx.insert('sessions', [
      { token_hash: hashToken(token), user_id: user.id, token_epoch: user.tokenEpoch, expires_at: expiresAt },
    ]);
    return { token, expiresAt, user };
  });
}

/** An attempt is counted before it is tried, so that guesses sent side by side cannot outrun the limit. */
async function tryPassword(visit: Visit, { email, password }: LogInArgs): Promise<User | undefined> {
  const { db, settings } = visit;
  const subject = hashToken(JSON.stringify([email, visit.address()]));
  if ((await db.write((tx) => countAttempt(tx, subject, ATTEMPT_WINDOW_MS))) > settings.maxFailedLogins) {
    throw limitExceeded('maxFailedLogins', settings.maxFailedLogins, 'failed log-ins in 15 minutes');
  }
  const user = await findUserByPassword(db, email, password);
  if (user) await db.write((tx) => forgetAttempts(tx, subject));
  return user;
}

export async function logIn(visit: Visit, args: LogInArgs): Promise<Login> {
  const user = await tryPassword(visit, args);
  if (!user) throw wrongLogin();
  return openSession(visit, user);
}

export async function signUp(visit: Visit, author: Author, input: CreateUserInput): Promise<Login> {
  if (!visit.settings.signUp)
    throw new CodedError('FORBIDDEN', 'Sign-up is off. STOCKROOM_SIGN_UP=true turns it on.');
  return openSession(visit, await createUser(author, input));
}

export async function logOut(db: Store, caller: Caller): Promise<boolean> {
  if (caller.kind === 'customer') await db.write((tx) => deleteSession(tx, caller.sessionHash));
  return true;
}

export async function changePassword(visit: Visit, author: Author, args: ChangePasswordArgs): Promise<Login> {
  const { db, caller } = visit;
  const stored = await findUser(db, caller.id);
  if (!stored) throw unauthenticated('The account is gone.');
  refuseIfAny(await problemsOver(stored, ChangePasswordArgs, args, []));
  if (!(await tryPassword(visit, { email: stored.email, password: args.currentPassword }))) {
    throw refusal([problemAt(['currentPassword'], valueError('Is not the current password'))]);
  }
  const user = await updateUser(author, { id: stored.id, input: { password: args.newPassword } });
  // An admin may have deactivated the account while the password was being hashed.
  if (!user.isActive) throw wrongLogin();
  return openSession(visit, user);
}
