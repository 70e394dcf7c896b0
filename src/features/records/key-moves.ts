import { sql } from 'kysely';
import type { Row } from '../../db/engine.js';
import type { Stamps } from '../../db/records.js';
import type { Store } from '../../db/store.js';
import { inIndexOrder, ownersOf, repeatProblems, type UniqueField } from '../../db/unique.js';
import { type Loc, onePerPlace, type Problem, problemAt, TAKEN } from '../../validation/problem.js';
import type { Edit, RecordKind } from './record-kind.js';

export function keyIn(record: object | undefined, unique: UniqueField): string | undefined {
  const value = (record as Row | undefined)?.[unique.field];
  return typeof value === 'string' ? unique.keyOf(value) : undefined;
}

/** The unique values that some edits take and give up. One record may take what another gives up. */
export class KeyMoves<Entity extends Stamps> {
  private readonly moves;

  constructor(
    private readonly kind: RecordKind<Entity>,
    private readonly edits: Edit<Entity>[],
  ) {
    this.moves = kind.uniqueFields.map((unique) => {
      const taken: { index: number; key: string }[] = [];
      const givers = new Map<string, string>();
      edits.forEach(({ before, after }, index) => {
        const [old, key] = [keyIn(before, unique), keyIn(after, unique)];
        if (old === key) return;
        if (old !== undefined) givers.set(old, after.id);
        if (key !== undefined) taken.push({ index, key });
      });
      return { unique, taken, givers };
    });
  }

  /** Every value that another record, stored or among the edits, would also have. */
  async problems(db: Store, locOf: (index: number) => Loc): Promise<Problem[]> {
    const found: [number, Problem][] = [];
    const claims = this.edits.map((): Row => ({}));
    for (const { unique, taken, givers } of this.moves) {
      const keys = taken.map(({ key }) => key).filter((key) => !unique.chosen?.has(key));
      const owners = await ownersOf(db, this.kind.table, unique.column, keys);
      for (const { index, key } of taken) {
        const value = this.edits[index]?.after[unique.field as keyof Entity];
        (claims[index] as Row)[unique.field] = value;
        if (owners.has(key) && !givers.has(key))
          found.push([index, problemAt([...locOf(index), unique.field], TAKEN, value)]);
      }
    }
    return onePerPlace([...inIndexOrder(found), ...repeatProblems(this.kind.uniqueFields, claims, locOf)]);
  }

  /** Both engines check uniqueness row by row, so a value that changes hands is first set aside. */
  async release(tx: Store): Promise<void> {
    for (const { unique, taken, givers } of this.moves) {
      const ids = taken.flatMap(({ key }) => givers.get(key) ?? []);
      if (ids.length === 0) continue;
      // No key holds a control character.
      await tx.run(
        sql`update ${sql.table(this.kind.table)} set ${sql.ref(unique.column)} = ${'\t'} || cast(id as text)
            where ${tx.engine.isIn('id', ids)}`,
      );
    }
  }
}
