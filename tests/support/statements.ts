import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tempFolder } from './place.js';
import { startServer } from './process.js';

// A diagnostics channel does not cross threads, so what these do not hear of ran on another.

/** The statements that this thread sends while `work` runs. */
export async function statementsDuring(work) {
  const statements = [];
  const record = (text) => statements.push(text);
  subscribe('stockroom:sql', record);
  try {
    await work();
  } finally {
    unsubscribe('stockroom:sql', record);
  }
  return statements;
}

/** A server in a process of its own, which notes the start of each statement that its request thread sends. */
export async function startWatchedServer(place) {
  const file = join(tempFolder(), 'statements');
  const watcher = pathToFileURL(resolve('tests/support/note-statements.js')).href;
  const server = await startServer(place, [], {
    command: [process.execPath, '--import', watcher, resolve('dist/cli/main.js')],
    env: { STATEMENTS_FILE: file },
  });
  const sent = (pattern) =>
    readFileSync(file, 'utf8')
      .split('\0')
      .filter((text) => pattern.test(text));
  return Object.assign(server, { sent });
}
