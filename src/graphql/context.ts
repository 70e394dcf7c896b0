import type DataLoader from 'dataloader';
import type { Caller } from '../caller.js';
import type { Claim } from '../db/once.js';
import type { Store } from '../db/store.js';
import type { Settings } from '../config/settings.js';
import type { AnswerMeter } from './limits/answer-meter.js';
import type { Pacer } from './limits/pacer.js';
import type { Spent } from './limits/query-gate.js';

/** What lives as long as the server does. */
export interface Runtime {
  db: Store;
  settings: Settings;
  /** Signs download links and seals stored answers, too. */
  adminKey: string;
}

/** What the HTTP layer knows of one request. */
export interface Visit extends Runtime {
  caller: Caller;
  address: () => string;
  baseUrl: () => string;
  /** The request's Idempotency-Key, for a field with `@TakesClaim`. */
  claim?: Claim;
  /** In a batch, what the operations before this one have used of the limits. */
  spent?: Spent;
}

export interface Context extends Visit {
  /** Every field name in the document, so that a query can leave out the columns nobody asked for. */
  fieldNames: ReadonlySet<string>;
  loaders: Map<unknown, Map<string, DataLoader<string, unknown>>>;
  meter: AnswerMeter;
  pacer: Pacer;
}
