import { type DestinationStream, destination, type Logger, pino, stdTimeFunctions } from 'pino';
import { systemCode } from '../errors.js';
import type { Settings } from '../config/settings.js';

const FLUSH_MS = 10;

// A driver's error can carry the statement's values or the whole connection, so only these parts are kept.
function describeError(error: unknown) {
  return error instanceof Error
    ? { type: error.name, code: systemCode(error), message: error.message, stack: error.stack }
    : { type: typeof error };
}

/** JSON lines. Standard output is written in batches, to spare each request a system call. */
export function createLogger(level: Settings['logLevel'], stream?: DestinationStream): Logger {
  return pino(
    {
      level,
      base: undefined,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
    },
    stream ?? batchedOutput(),
  );
}

let output: DestinationStream | undefined;

function batchedOutput(): DestinationStream {
  if (output) return output;
  const stdout = destination({ sync: true });
  let pending = '';
  const flush = () => {
    if (pending) stdout.write(pending);
    pending = '';
  };
  process.once('exit', flush);
  return (output = {
    write(line) {
      if (!pending) setTimeout(flush, FLUSH_MS).unref();
      pending += line;
    },
  });
}
