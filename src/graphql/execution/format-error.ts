import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import { CodedError } from '../../errors.js';

export interface FormattedError extends GraphQLFormattedError {
  extensions: { code: string } & Record<string, unknown>;
}

/** Where to log a failure, and the id that ties the log line to the answer. */
export interface Reporter {
  id: string;
  log: Pick<Logger, 'error' | 'warn'>;
}

const DOCUMENT_CODES = new Set([
  'GRAPHQL_PARSE_FAILED',
  'GRAPHQL_VALIDATION_FAILED',
  'OPERATION_RESOLUTION_FAILURE',
]);

export const isServerFault = ({ extensions: { code } }: FormattedError) =>
  code === 'UNAVAILABLE' || code === 'INTERNAL_SERVER_ERROR';

/** graphql-js quotes the token it stumbled on, which may be a password. */
export function syntaxError({ message, source, positions }: GraphQLError): GraphQLError {
  const withoutValue = message.replace(/\b(Name|Int|Float|String|BlockString) ".*/s, '$1.');
  return new GraphQLError(withoutValue, { source, positions, extensions: { code: 'GRAPHQL_PARSE_FAILED' } });
}

function describe(
  error: unknown,
  { id: requestId, log }: Reporter,
): Pick<FormattedError, 'message' | 'extensions'> {
  const cause = error instanceof GraphQLError ? (error.originalError ?? error) : error;
  if (cause instanceof CodedError) {
    if (cause.code === 'UNAVAILABLE') log.warn({ requestId, err: cause.cause ?? cause }, 'unavailable');
    return { message: cause.message, extensions: { code: cause.code, ...cause.facts } };
  }
  if (error instanceof GraphQLError && DOCUMENT_CODES.has(error.extensions.code as string)) {
    return { message: error.message, extensions: { code: error.extensions.code as string } };
  }
  log.error({ requestId, err: cause }, 'internal error');
  return { message: 'Internal server error.', extensions: { code: 'INTERNAL_SERVER_ERROR', requestId } };
}

/** The one place where any failure becomes what a client sees. */
export function formatError(error: unknown, reporter: Reporter): FormattedError {
  const { message, extensions } = describe(error, reporter);
  const { locations, path } =
    error instanceof GraphQLError ? error : { locations: undefined, path: undefined };
  return { message, locations, path, extensions };
}
