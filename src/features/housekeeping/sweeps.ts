import { deleteExpired } from '../../db/delete-expired.js';
import type { Runtime } from '../../graphql/context.js';
import { pruneHistory } from '../history/history.service.js';
import { removeAbandonedExports } from '../transfers/export/export.service.js';

/** Works in short transactions, and ends soon after the signal. */
type Sweep = (runtime: Runtime, signal: AbortSignal) => Promise<unknown>;

/** These only free space: whatever reads such rows checks their expiry itself. */
export const SWEEPS = {
  exports: ({ settings }) => removeAbandonedExports(settings),
  sessions: ({ db }, signal) => deleteExpired(db, 'sessions', 'token_hash', signal),
  loginAttempts: ({ db }, signal) => deleteExpired(db, 'login_attempts', 'subject_hash', signal),
  resets: ({ db }, signal) => deleteExpired(db, 'password_resets', 'token_hash', signal),
  resetMails: ({ db }, signal) => deleteExpired(db, 'reset_mails', 'address_hash', signal),
  answers: ({ db }, signal) => deleteExpired(db, 'idempotent_answers', 'key_hash', signal),
  history: ({ db, settings }, signal) => pruneHistory(db, settings.historyDays, signal),
} satisfies Record<string, Sweep>;
