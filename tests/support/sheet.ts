import { startApp } from './app.js';
import { briefly } from './client.js';

export const file = (...rows) => rows.map((row) => `${row}\n`).join('');

/** Imports into an empty store, skipping bad rows, and gives what was said and what was stored. */
export async function importFresh(kind, body, fields, options = '', settings = {}) {
  const app = await startApp(settings);
  const report = await app.upload(kind, body, `onError=skip&${options}`);
  return {
    app,
    report,
    outcome: {
      problems: briefly(report.problems ?? report.detail ?? []),
      warnings: briefly(report.warnings ?? []),
      stored: await app.all(kind, fields),
    },
  };
}
