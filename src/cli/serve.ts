import type { Command } from 'commander';
import type { App } from '../app.js';
import { demoPasswordPath } from '../features/demo/password-path.js';
import { adminKeyPath } from '../features/accounts/admin-key.js';
import { isStartedByNpm, SETTING_NAMES, settingsFromCommandLine } from '../config/read-settings.js';
import { createLogger } from '../http/logger.js';
import type { Settings } from '../config/settings.js';
import { examples, withSettings } from './setting-flags.js';

/** How long open requests get after a signal. A write that is cut off was never acknowledged. */
const GRACE_MS = 60_000;
const PARENT_CHECK_MS = 200;

function announce(url: string, { adminKey, demoLogin }: App, settings: Settings): void {
  const ready = `Stockroom is ready at ${url}/graphql`;
  const keyPlace = settings.adminKey ? 'the STOCKROOM_ADMIN_KEY setting' : adminKeyPath(settings);
  // Only a terminal is shown secrets. A log is kept and passed around.
  if (!process.stdout.isTTY) {
    const demo = demoLogin && { demoCustomer: demoLogin.email, demoPasswordIn: demoPasswordPath(settings) };
    return createLogger('info').info({ url, adminKeyIn: keyPlace, ...demo }, ready);
  }
  const withKey = `#key=${encodeURIComponent(adminKey)}`;
  console.log(
    `${ready}\nAdmin page: ${url}/admin${withKey}\nPlayground: ${url}/${withKey}\nAdmin key:  ${keyPlace}`,
  );
  if (demoLogin) console.log(`Customer:   ${demoLogin.email}, password ${demoLogin.password}`);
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
    announce(url, app, settings);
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
