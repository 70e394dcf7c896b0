import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import { storedKey } from '../../shared/key';

export type Operation<Data, Variables> = DocumentTypeDecoration<Data, Variables> & { toString(): string };

export interface Problem {
  loc: (string | number)[];
  type: string;
  msg: string;
  input?: unknown;
  ctx?: Record<string, string | number>;
}

export interface Answer {
  data?: unknown;
  errors?: { message: string; extensions: { code: string; detail?: Problem[] } }[];
}

/** Found from this script's own address, so that a proxy may serve it all under a path. */
export const SERVER_ROOT = new URL('../../', import.meta.url);

export class ApiError extends Error {
  constructor(
    message: string,
    readonly code = 'UNAVAILABLE',
    readonly problems: Problem[] = [],
  ) {
    super(message);
  }

  static of({ errors: [error] = [] }: Answer): ApiError {
    return new ApiError(
      error?.message ?? 'The server cannot be reached.',
      error?.extensions.code,
      error?.extensions.detail,
    );
  }
}

export const isKeyRefused = (error: Error) =>
  error instanceof ApiError && ['UNAUTHENTICATED', 'FORBIDDEN'].includes(error.code);

export const problemsOf = (error: unknown) => (error instanceof ApiError ? error.problems : []);

export async function request<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: Variables,
  key = storedKey(),
): Promise<Data> {
  const answer = await fetch(new URL('graphql', SERVER_ROOT), {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${key}` },
    body: JSON.stringify({ query: operation.toString(), variables }),
  })
    .then((response) => response.json() as Promise<Answer>)
    .catch((): Answer => ({}));
  if (answer.errors || !answer.data) throw ApiError.of(answer);
  return answer.data as Data;
}
