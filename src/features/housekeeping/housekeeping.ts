import type { Logger } from 'pino';
import type { Runtime } from '../../graphql/context.js';
import { removeAbandonedExports } from '../transfers/export/export.service.js';

const INTERVAL_MS = 5 * 60 * 1000;
const EXPIRING_TABLES = ['sessions', 'login_attempts', 'idempotent_answers'] as const;

/** Frees space only: whatever reads these rows checks their expiry itself. Gives the function that stops it. */
export async function startHousekeeping(
  { db, settings }: Runtime,
  log: Logger,
): Promise<() => Promise<void>> {
  const warn = (err: unknown) => log.warn({ err }, 'housekeeping failed');
  const sweepFiles = () => removeAbandonedExports(settings).catch(warn);
  const sweepRows = () =>
    db
      .write(async (tx) => {
        for (const table of EXPIRING_TABLES)
          await tx.run(tx.sql.deleteFrom(table).where('expires_at', '<', Date.now()));
      })
      .catch(warn);

  await sweepFiles();
  let running: Promise<void> | undefined;
  const timer = setInterval(() => void (running = sweepFiles().then(sweepRows)), INTERVAL_MS).unref();
  return async () => {
    clearInterval(timer);
    await running;
  };
}
