import DataLoader from 'dataloader';
import type { Store } from '../db/store.js';
import type { Context } from './context.js';
import { KEYS_AT_ONCE } from './limits/pacer.js';

/**
 * Joins a request's lookups with equal `args` into one call of `load`. Nothing is remembered between
 * batches, so a field never shows what an earlier mutation in the same request has since changed.
 */
export function batched<Value, Args = void>(
  load: (db: Store, keys: string[], args: Args) => Promise<Map<string, Value>>,
) {
  return (context: Context, key: string, args: Args): Promise<Value | undefined> => {
    const byArgs = context.loaders.get(load) ?? new Map<string, DataLoader<string, unknown>>();
    context.loaders.set(load, byArgs);
    const signature = JSON.stringify(args ?? null);
    let loader = byArgs.get(signature);
    if (!loader) {
      const loadAll = async (keys: readonly string[]) => {
        loader?.clearAll();
        const found = await context.pacer.batch(keys.length, () => load(context.db, [...keys], args));
        return keys.map((each) => found.get(each));
      };
      loader = new DataLoader(loadAll, { maxBatchSize: KEYS_AT_ONCE });
      byArgs.set(signature, loader);
    }
    return loader.load(key) as Promise<Value | undefined>;
  };
}
