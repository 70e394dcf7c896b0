import { hash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { isObject } from '../validation/object-rules.js';
import { BadRequest } from './send-error.js';

// In characters. A query that is dropped or too long costs its client one more request.
const STORE = { max: 5000, maxSize: 4_000_000, maxEntrySize: 100_000 };

// Whether a hash is known would tell anyone whether a guess at such a query is right.
const HOLDS_SECRET = /(password|token)\s*:(\s*String!?\s*=)?\s*"/i;

/** Clients know this answer by its message or by its code, and send the query's text. */
export const NOT_PERSISTED = {
  errors: [{ message: 'PersistedQueryNotFound', extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } }],
};

/** The hash that an operation names in Apollo's protocol of automatic persisted queries, if it uses that. */
export function persistedHashOf(extensions: Record<string, unknown> | undefined, query: string | undefined) {
  const persisted = extensions?.persistedQuery;
  if (persisted == null) return undefined;
  if (!isObject(persisted) || persisted.version !== 1 || typeof persisted.sha256Hash !== 'string')
    throw new BadRequest('"extensions.persistedQuery" must have "version": 1 and a "sha256Hash".');
  const given = persisted.sha256Hash.toLowerCase();
  if (query !== undefined && hash('sha256', query) !== given)
    throw new BadRequest('"sha256Hash" is not the SHA-256 of "query".');
  return given;
}

/** Queries by their hashes, in this instance's memory. */
export class PersistedQueries {
  private readonly queries = new LRUCache<string, string>({
    ...STORE,
    sizeCalculation: ({ length }) => length,
  });

  find(sha256: string): string | undefined {
    return this.queries.get(sha256);
  }

  keep(sha256: string, query: string): void {
    if (!this.queries.has(sha256) && !HOLDS_SECRET.test(query)) this.queries.set(sha256, query);
  }
}
