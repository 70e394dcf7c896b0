import type { Logger } from 'pino';
import type { Store } from '../../../db/store.js';
import type { ResetMailRow } from '../../../db/tables/accounts.js';
import type { Runtime } from '../../../graphql/context.js';
import { repeat } from '../../../repeat.js';
import { lockUser } from '../../users/user.service.js';
import { hashToken } from '../token.js';
import { resetMail } from './reset-mail.js';
import { dueMails, moveMail } from './reset.queries.js';
import { issueReset } from './reset.service.js';

const LOOK_EVERY_MS = 500;
const MAILS_AT_ONCE = 5;
const SILENCE_MS = 10_000;
/** After this long without an outcome, the instance that took a mail is taken for dead. */
const LEASE_MS = 90_000;

const pauseAfter = (attempts: number) => Math.min(1000 * 2 ** attempts, 5 * 60 * 1000);

type Send = (to: string, token: string) => Promise<unknown>;

/** Takes a mail for this instance. Its token is made now, so that it is never stored and has its whole time. */
function take(db: Store, due: ResetMailRow) {
  return db.write(async (tx) => {
    const user = await lockUser(tx, due.user_id as string);
    const isWanted =
      user?.isActive && hashToken(user.email) === due.address_hash && due.expires_at > Date.now();
    const mail = await moveMail(tx, due, isWanted ? Date.now() + LEASE_MS : null, due.attempts + 1);
    return mail && isWanted ? { mail, to: user.email, ...(await issueReset(tx, user)) } : undefined;
  });
}

async function deliver(db: Store, due: ResetMailRow, send: Send, log: Logger): Promise<void> {
  const taken = await take(db, due);
  if (!taken) return;
  const { mail, to, token } = taken;
  const retryAt = await send(to, token).then(
    () => null,
    // The error's message is left out: it may quote the address.
    ({ code, responseCode = 0 }: { code?: string; responseCode?: number }) => {
      const next = Date.now() + pauseAfter(mail.attempts);
      const willRetry = !(code === 'EENVELOPE' && responseCode >= 500) && next < mail.expires_at;
      const facts = {
        userId: mail.user_id,
        attempts: mail.attempts,
        code,
        responseCode: responseCode || undefined,
      };
      log.warn({ ...facts, willRetry }, 'a password reset mail was not sent');
      return willRetry ? next : null;
    },
  );
  await db.write((tx) => moveMail(tx, mail, retryAt));
}

/** Sends the reset mails that wait in the database, whichever instance was asked. Gives the function that stops it. */
export async function startMailer({ db, settings }: Runtime, log: Logger): Promise<() => Promise<void>> {
  const { smtpUrl, mailFrom, resetUrl } = settings;
  if (!smtpUrl || !resetUrl) return () => Promise.resolve();
  const { createTransport } = await import('nodemailer');
  const transport = createTransport({
    url: smtpUrl,
    connectionTimeout: SILENCE_MS,
    greetingTimeout: SILENCE_MS,
    socketTimeout: SILENCE_MS,
  });
  // As an object, the address is not parsed again, where a quoted part could name others.
  const send: Send = (address, token) =>
    transport.sendMail({ from: mailFrom, to: { name: '', address }, ...resetMail(resetUrl, token) });

  const warn = (err: unknown) => void log.warn({ err }, 'password reset mails could not be read or marked');
  const stop = repeat(0, async () => {
    const due = await dueMails(db, MAILS_AT_ONCE).catch(warn);
    const outcomes = await Promise.all(
      (due ?? []).map((mail) => deliver(db, mail, send, log).then(() => true, warn)),
    );
    return outcomes.filter(Boolean).length < MAILS_AT_ONCE ? LOOK_EVERY_MS : 0;
  });
  return async () => {
    await stop();
    transport.close();
  };
}
