import { onTestFinished } from 'vitest';
import { createApp } from '../../src/index.js';
import { Client } from './client.js';
import { newPlace } from './place.js';

/** A server in this process, on an empty database unless `place` is given, and an admin's client for it. */
export async function startApp(options = {}, place = undefined) {
  place ??= await newPlace();
  const log = [];
  const app = await createApp({
    port: 0,
    logStream: { write: (line) => log.push(line) },
    ...place,
    ...options,
  });
  onTestFinished(() => app.close());
  return Object.assign(new Client(await app.listen(), app.adminKey), {
    place,
    log,
    close: app.close,
    demoLogin: app.demoLogin,
  });
}
