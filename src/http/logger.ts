import { constants, fstatSync, openSync } from 'node:fs';
import { type DestinationStream, type Logger, pino } from 'pino';
import { systemCode } from '../errors.js';
import type { Settings } from '../config/settings.js';
import { LogOutput } from './log-output.js';

// A driver's error can carry the statement's values or the whole connection, so only these parts are kept.
function describeError(error: unknown) {
  return error instanceof Error
    ? { type: error.name, code: systemCode(error), message: error.message, stack: error.stack }
    : { type: typeof error };
}

const last = { moment: 0, text: '' };

/** Many lines share a millisecond, and writing a date out is the dearest part of one. */
function isoTime(): string {
  const moment = Date.now();
  if (moment !== last.moment)
    Object.assign(last, { moment, text: `,"time":"${new Date(moment).toISOString()}"` });
  return last.text;
}

/** JSON lines, on standard output unless a stream is given. */
export function createLogger(level: Settings['logLevel'], stream?: DestinationStream): Logger {
  return pino(
    {
      level,
      base: undefined,
      timestamp: isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
    },
    stream ?? standardOutput(),
  );
}

let output: LogOutput | undefined;

export const droppedLogLines = () => output?.dropped ?? 0;

function standardOutput(): LogOutput {
  if (output) return output;
  output = new LogOutput(withoutBlocking());
  process.once('exit', () => output?.drain());
  return output;
}

/** A descriptor for standard output on which a write to a reader that has paused fails instead of waiting. */
function withoutBlocking(): number {
  // Node.js makes a pipe or a socket non-blocking when `stdout` is first used, but not a terminal.
  const { fd = 1, isTTY } = process.stdout;
  try {
    // Opened afresh, its mode is also safe from other programs that write to the same pipe.
    if (isTTY || fstatSync(fd).isFIFO())
      return openSync('/dev/stdout', constants.O_WRONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
  } catch {
    // Not every system or user may.
  }
  return fd;
}
