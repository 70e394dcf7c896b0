import { MAX_PROBLEMS, type Problem, summarize } from './validation/problem.js';

export type ErrorCode =
  | 'BAD_USER_INPUT'
  | 'NOT_FOUND'
  | 'CONFLICT'
  | 'UNAUTHENTICATED'
  | 'FORBIDDEN'
  | 'LIMIT_EXCEEDED'
  | 'UNAVAILABLE'
  | 'BAD_REQUEST';

export interface ErrorFacts {
  detail?: Problem[];
  /** The setting that was passed, and its value. */
  limit?: string;
  max?: number;
}

/** A failure whose message is meant for the caller. Any other error is masked at the edge. */
export class CodedError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly facts: ErrorFacts = {},
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Something the operator must put right. The command line prints it as one line, without a stack. */
export class SetupError extends Error {}

const CONFLICT_TYPES = new Set([
  'unique',
  'file_exists',
  'version_mismatch',
  'insufficient_stock',
  'ambiguous',
]);

function codeOf(problems: Problem[]): ErrorCode {
  const types = problems.map((problem) => problem.type).filter((type) => type !== 'not_found');
  if (types.length === 0) return 'NOT_FOUND';
  return types.every((type) => CONFLICT_TYPES.has(type)) ? 'CONFLICT' : 'BAD_USER_INPUT';
}

export function refusal(problems: Problem[], code: ErrorCode = codeOf(problems)): CodedError {
  const detail = problems.slice(0, MAX_PROBLEMS);
  return new CodedError(code, summarize(detail), { detail });
}

export function refuseIfAny(problems: Problem[], code?: ErrorCode): void {
  if (problems.length > 0) throw refusal(problems, code);
}

export function limitExceeded(limit: string, max: number, counted: string): CodedError {
  return new CodedError('LIMIT_EXCEEDED', `Over the limit of ${max} ${counted} (${limit}).`, { limit, max });
}

export function unavailable(reason: string, cause?: unknown): CodedError {
  return new CodedError('UNAVAILABLE', `${reason} Try again shortly.`, {}, { cause });
}

/** The `code` that Node.js and both database drivers put on their errors. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}
