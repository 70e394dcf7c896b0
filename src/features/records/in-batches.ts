const BATCH_SIZE = 500;

/** Of one size, so that statements stay prepared and no verdict depends on how the bytes arrived. */
export async function* inBatches<Item>(
  source: AsyncIterable<Item[]> | Iterable<Item[]>,
): AsyncGenerator<Item[]> {
  let pending: Item[] = [];
  for await (const items of source) {
    pending = pending.concat(items);
    while (pending.length >= BATCH_SIZE) yield pending.splice(0, BATCH_SIZE);
  }
  if (pending.length > 0) yield pending;
}
