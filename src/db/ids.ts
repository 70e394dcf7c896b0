import { randomFillSync } from 'node:crypto';
import { v7 } from 'uuid';

const OWN_ID = /^[0-9a-f]{8}-[0-9a-f]{4}-7[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/;
const ID_BYTES = 16;

// Left to itself, uuid asks the system for random bytes once per id, which is slow in bulk.
const pool = Buffer.alloc(256 * ID_BYTES);
let used = pool.length;
let msecs = 0;
let seq = 0;

/** A UUIDv7 that sorts after every earlier one from this thread. */
export function newId(): string {
  if (used === pool.length) {
    randomFillSync(pool);
    used = 0;
  }
  const random = pool.subarray(used, (used += ID_BYTES));
  const now = Date.now();
  seq = now > msecs ? random.readUInt32BE() >>> 2 : seq + 1;
  msecs = Math.max(msecs, now);
  return v7({ msecs, seq, random });
}

/** An id as if it had been made at that moment. */
export const idAt = (moment: number): string => v7({ msecs: moment });

export const momentOf = (id: string) => parseInt(id.slice(0, 8) + id.slice(9, 13), 16);

/** Whether a Stockroom could have made this id. The slack is for clocks that differ. */
export const isOwnId = (text: string) => OWN_ID.test(text) && momentOf(text) < Date.now() + 60_000;

export function firstIdAt(moment: number): string {
  const hex = Math.max(0, moment).toString(16).padStart(12, '0');
  return `${hex.slice(0, 8)}-${hex.slice(8)}-0000-0000-000000000000`;
}
