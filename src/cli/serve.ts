import type { Command } from 'commander';
import { adminKeyPath } from '../features/accounts/admin-key.js';
import { isStartedByNpm, SETTING_NAMES, settingsFromCommandLine } from '../config/read-settings.js';
import { createLogger } from '../http/logger.js';
import type { Settings } from '../config/settings.js';
import { examples, withSettings } from './setting-flags.js';

/** How long open requests get after a signal. A write that is cut off was never acknowledged. */
const GRACE_MS = 60_000;
const PARENT_CHECK_MS = 200;

function announce(url: string, adminKey: string, settings: Settings): void {
  const keyPlace = settings.adminKey ? 'the STOCKROOM_ADMIN_KEY setting' : adminKeyPath(settings);
  // Only a terminal is shown the key. A log is kept and passed around.
  if (process.stdout.isTTY) {
    console.log(
      `Stockroom is ready at ${url}/graphql\nPlayground: ${url}/#key=${encodeURIComponent(adminKey)}\nAdmin key:  ${keyPlace}`,
    );
  } else {
    createLogger('info').info({ url, adminKeyIn: keyPlace }, `Stockroom is ready at ${url}/graphql`);
  }
}

function askedToStop(): Promise<unknown> {
  return new Promise((resolve) => {
    // Ctrl-C under npm arrives twice, so a repeat must not cut the requests short.
    for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, resolve);
    // npm passes a signal only to its shell, which may die without passing it on.
    const shell = process.ppid;
    if (isStartedByNpm())
      setInterval(() => process.ppid !== shell && resolve(undefined), PARENT_CHECK_MS).unref();
  });
}

async function serve(settings: Settings): Promise<void> {
  // Loaded here, so that the other commands and --help start quickly.
  const { createApp } = await import('../app.js');
  const app = await createApp(settings);
  try {
    const url = await app.listen();
    const stopped = askedToStop();
    announce(url, app.adminKey, settings);
    await stopped;
    setTimeout(() => process.exit(1), GRACE_MS).unref();
  } finally {
    await app.close();
  }
}

export function addServe(program: Command): void {
  withSettings(program.command('serve'), SETTING_NAMES)
    .description('run the server')
    .addHelpText(
      'after',
      examples('stockroom serve --demo', 'stockroom serve --host 0.0.0.0 --port 8080 --data-dir ./shop'),
    )
    .action((flags: object) => serve(settingsFromCommandLine(flags)));
}
