import type { Scratch, SeenKeys } from '../../../db/scratch.js';
import type { UniqueField } from '../../../db/unique.js';
import type { Stamps } from '../../../db/records.js';
import { type Problem, TAKEN } from '../../../validation/problem.js';
import type { Draft, Match } from '../../records/importer.js';
import { keyIn } from '../../records/key-moves.js';
import { claimKey, onRow, repeatOf } from '../../records/row-problems.js';
import { FirstRows } from './first-rows.js';

/** Keeps a file's unique values apart, from each other and from the store's, as if it were stored row by row. */
export class KeyClaims {
  private readonly claimed: FirstRows;
  private readonly givenUp: SeenKeys;
  private firstRows = new Map<string, number>();

  constructor(
    scratch: Scratch,
    private readonly uniqueFields: UniqueField[],
  ) {
    this.claimed = new FirstRows(scratch);
    this.givenUp = scratch.keys();
  }

  startBatch(matches: Match<Stamps, Draft>[]): void {
    const keys: [string, number][] = [];
    for (const { draft, claims = [] } of matches) for (const { key } of claims) keys.push([key, draft.row]);
    this.firstRows = this.claimed.add(keys);
  }

  problemsOf({ draft: { row }, stored, claims = [] }: Match<Stamps, Draft>): Problem[] {
    const problems: Problem[] = [];
    for (const { field, key, text, holderId } of claims) {
      const first = this.firstRows.get(key) ?? row;
      const isRecord = stored && key === claimKey({ field: 'id' }, stored.id);
      if (first !== row && !(isRecord && problems.length > 0))
        problems.push(onRow(row, field, repeatOf(first, row, isRecord ? undefined : field), text));
      else if (holderId && holderId !== stored?.id && !this.givenUp.has(key))
        problems.push(onRow(row, field, TAKEN, text));
    }
    return problems;
  }

  /** The values that a record gives up are free for later rows. */
  release(before: Stamps, after: Stamps): void {
    for (const unique of this.uniqueFields) {
      const key = keyIn(before, unique);
      if (key !== undefined && key !== keyIn(after, unique)) this.givenUp.add([[claimKey(unique, key), 0]]);
    }
  }
}
