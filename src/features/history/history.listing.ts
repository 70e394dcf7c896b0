import { keysOf, type Listing, readCursor, type SortColumn, writeCursor } from '../../db/keyset.js';

const BY_POSITION: SortColumn = { column: 'position', holds: 'integer', unique: true };

export const CHANGES = { table: 'changes', sorts: {}, key: BY_POSITION } satisfies Listing;

export const CHANGE_SETS = {
  table: 'change_sets',
  sorts: { CREATED_AT: BY_POSITION },
  key: BY_POSITION,
} satisfies Listing;

const CHANGE_KEYS = keysOf(CHANGES, null);

export const cursorAt = (position: number) => writeCursor(CHANGES, CHANGE_KEYS, { position });

/** Undefined for text that is no change's cursor. */
export const positionOf = (cursor: string) => readCursor(CHANGES, null, cursor)?.[0] as number | undefined;
