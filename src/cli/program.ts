import 'reflect-metadata';
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { CodedError, SetupError } from '../errors.js';
import { addBackup } from './backup.js';
import { addCopy } from './copy.js';
import { addExport } from './export.js';
import { addHistory } from './history.js';
import { addImport } from './import.js';
import { printable } from './printable.js';
import { addServe } from './serve.js';
import { addUndo } from './undo.js';

const EXIT_REFUSED = 1;
const EXIT_BAD_SETUP = 2;

export async function run(): Promise<void> {
  const { version, description } = createRequire(import.meta.url)('../../package.json') as {
    version: string;
    description: string;
  };
  const program = new Command('stockroom')
    .description(description)
    .version(version)
    .showSuggestionAfterError(false)
    .exitOverride();
  for (const add of [addServe, addImport, addExport, addHistory, addUndo, addBackup, addCopy]) add(program);
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode && EXIT_BAD_SETUP;
      return;
    }
    if (!(error instanceof SetupError || error instanceof CodedError)) throw error;
    console.error(`stockroom: ${printable(error.message)}`);
    process.exitCode = error instanceof SetupError ? EXIT_BAD_SETUP : EXIT_REFUSED;
  }
}
