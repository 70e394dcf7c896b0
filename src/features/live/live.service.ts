import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Store } from '../../db/store.js';
import { positionBeyond, readChanges, startingPosition } from '../history/history.service.js';
import type { Change } from '../history/history.type.js';
import type { LiveChangesArgs } from './live.args.js';

const BATCH = 100;

/** What a socket tells a subscription of whoever listens. */
export interface Listener {
  /** Aborted when the subscription is to end. */
  signal: AbortSignal;
  /** Throws unless the caller's token still holds. */
  confirm(): Promise<void>;
}

const readsUnderWay = new WeakMap<Store, Map<string, ReturnType<typeof readChanges>>>();

/** Subscribers who have caught up all wake at once, and ask for the same. */
function sharedRead(db: Store, request: Parameters<typeof readChanges>[1]) {
  const reads = readsUnderWay.get(db) ?? new Map<string, ReturnType<typeof readChanges>>();
  readsUnderWay.set(db, reads);
  const key = JSON.stringify(request);
  const read = reads.get(key) ?? readChanges(db, request).finally(() => reads.delete(key));
  reads.set(key, read);
  return read;
}

/** Nothing is pushed: a batch is read when the last has been taken, so a slow subscriber holds only one. */
export async function followChanges(
  db: Store,
  { filter, after: cursor }: LiveChangesArgs,
  listener: Listener,
): Promise<AsyncIterable<Change>> {
  async function* changesAfter(after: number) {
    for (;;) {
      const through = await positionBeyond(db, after, listener.signal);
      if (listener.signal.aborted) return;
      const { changes, reached } = await sharedRead(db, { ...filter, after, through, limit: BATCH });
      // After the read, so that nothing written since a key was revoked gets out.
      if (changes.length > 0) await listener.confirm();
      yield* changes;
      after = reached;
      // SQLite and a quick reader never make this loop wait, so a long backlog would hold up every request.
      await nextTurn();
    }
  }
  return changesAfter(await startingPosition(db, cursor));
}
