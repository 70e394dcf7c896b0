import 'reflect-metadata';
import { type AddressInfo, isIPv6 } from 'node:net';
import { Registry } from 'prom-client';
import { loadAdminKey } from './features/accounts/admin-key.js';
import { startMailer } from './features/accounts/reset/mailer.js';
import { settingsFromOptions } from './config/read-settings.js';
import { openDatabase } from './db/open-database.js';
import { startDemo } from './features/demo/start-demo.js';
import { SetupError, systemCode } from './errors.js';
import { Executor } from './graphql/execution/executor.js';
import { startHousekeeping } from './features/housekeeping/housekeeping.js';
import { requireSettingsToFit } from './features/store/store.service.js';
import { startWebhooks } from './features/webhooks/start-webhooks.js';
import { createServer } from './http/server.js';
import { createLogger } from './http/logger.js';
import { schemaFor } from './schema.js';
import type { Settings } from './config/settings.js';

export interface AppOptions extends Partial<Settings> {
  /** Takes the log's JSON lines in place of standard output. */
  logStream?: { write(line: string): void };
}

export interface App {
  /** Send it as `authorization: Bearer KEY`. */
  readonly adminKey: string;
  /** With `demo`, what the sample customer logs in with. */
  readonly demoLogin: { email: string; password: string } | undefined;
  /** Starts answering, and gives the base URL, such as `http://127.0.0.1:4000`. */
  listen(): Promise<string>;
  /** Finishes open requests, then closes the database. */
  close(): Promise<void>;
}

function listenError(error: unknown, { host, port }: Settings): SetupError {
  return systemCode(error) === 'EADDRINUSE'
    ? new SetupError(`Port ${port} on ${host} is already in use. Choose another with --port.`)
    : new SetupError(
        `Cannot listen on ${host}, port ${port} (${systemCode(error)}). Check --host and --port.`,
      );
}

/** Opens and migrates the database, and wires the server together. It reads no flags and no environment. */
export async function createApp(options: AppOptions = {}): Promise<App> {
  const settings = settingsFromOptions(options);
  const log = createLogger(settings.logLevel, options.logStream);
  const adminKey = loadAdminKey(settings);
  const database = await openDatabase(settings, (message) => log.info(message));
  await requireSettingsToFit(database.db, settings).catch(async (error: unknown) => {
    await database.close();
    throw error;
  });
  const runtime = { db: database.db, settings, adminKey };
  const demoLogin = settings.demo ? await startDemo(runtime) : undefined;

  const executor = new Executor(schemaFor(settings), settings, log);
  await executor.start();
  const metrics = new Registry();
  const server = await createServer(runtime, executor, log, metrics);
  const stopHousekeeping = await startHousekeeping(runtime, log);
  const stopWebhooks = startWebhooks(runtime, log, metrics);
  const stopMailer = await startMailer(runtime, log);

  let closed: Promise<void> | undefined;
  async function close(): Promise<void> {
    await server.close();
    await stopWebhooks();
    await stopHousekeeping();
    await stopMailer();
    await executor.stop();
    await database.close();
  }

  return {
    adminKey,
    demoLogin,
    async listen() {
      await server.listen({ host: settings.host, port: settings.port }).catch((error: unknown) => {
        throw listenError(error, settings);
      });
      const host = settings.host === '0.0.0.0' || settings.host === '::' ? 'localhost' : settings.host;
      return `http://${isIPv6(host) ? `[${host}]` : host}:${(server.server.address() as AddressInfo).port}`;
    },
    close: () => (closed ??= close()),
  };
}
