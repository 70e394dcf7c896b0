import { byId, type Stamps } from '../../../db/records.js';
import type { Store } from '../../../db/store.js';
import { ownersOf, type UniqueField } from '../../../db/unique.js';
import { problemAt, TAKEN } from '../../../validation/problem.js';
import { keyIn } from '../../records/key-moves.js';
import { lastOrdinals } from './undo.queries.js';
import type { Plan, SetToUndo, Undoable } from './undoable.js';

interface Claim<Entity> {
  plan: Plan<Entity>;
  unique: UniqueField;
  bit: number;
  ownerId: string;
}

const movesKey = ({ current, wanted, problems }: Plan<object>, unique: UniqueField) =>
  problems.length === 0 && keyIn(current, unique) !== keyIn(wanted, unique);

/**
 * Decides which records can have their unique values back. The holder of one may be giving it up in the same
 * undo: in this batch, in one to come, or in an earlier one that a dry run did not store.
 */
export class KeyClaims<Entity extends Stamps> {
  /** By ordinal, a bit for each unique field whose value that record has given up. */
  private readonly givenUp: Uint8Array;

  constructor(
    private readonly db: Store,
    private readonly kind: Undoable<Entity>,
    private readonly set: SetToUndo,
  ) {
    this.givenUp = new Uint8Array(set.count + 1);
  }

  /** Adds problems to the plans that cannot, and gives those that must wait for ordinals up to `toCome`. */
  async settle(plans: Plan<Entity>[], toCome: number): Promise<Set<Plan<Entity>>> {
    const claims = await this.contested(plans);
    const inBatch = byId(plans);
    const outside = claims.map(({ ownerId }) => ownerId).filter((id) => !inBatch.has(id));
    const ordinals = await lastOrdinals(this.db, this.set, this.kind.name, outside);
    const waiting = new Set<Plan<Entity>>();

    const outcomeOf = ({ ownerId, unique, bit }: Claim<Entity>) => {
      const owner = inBatch.get(ownerId);
      if (owner) return !movesKey(owner, unique) ? 'taken' : waiting.has(owner) ? 'wait' : 'free';
      const ordinal = ordinals.get(ownerId);
      if (ordinal === undefined) return 'taken';
      return ordinal <= toCome ? 'wait' : (this.givenUp[ordinal] ?? 0) & bit ? 'free' : 'taken';
    };
    // A record that stays as it is keeps its own values, which may stop the next.
    for (let open = claims, before = Infinity; open.length < before;) {
      before = open.length;
      open = open.filter((claim) => {
        const { plan, unique } = claim;
        const outcome = outcomeOf(claim);
        if (outcome === 'wait') waiting.add(plan);
        if (outcome === 'taken')
          plan.problems.push(
            problemAt([...plan.loc, unique.field], TAKEN, plan.wanted?.[unique.field as keyof Entity]),
          );
        return outcome === 'free';
      });
    }

    for (const plan of plans) {
      if (waiting.has(plan)) continue;
      const bits = this.kind.uniqueFields.map((unique, index) => Number(movesKey(plan, unique)) << index);
      this.givenUp[plan.ordinal] = bits.reduce((all, bit) => all | bit, 0);
    }
    return waiting;
  }

  private async contested(plans: Plan<Entity>[]): Promise<Claim<Entity>[]> {
    const claims: Claim<Entity>[] = [];
    for (const [index, unique] of this.kind.uniqueFields.entries()) {
      const wanted = plans.flatMap((plan) => {
        const key = keyIn(plan.wanted, unique);
        return key !== undefined && movesKey(plan, unique) ? { plan, key } : [];
      });
      const keys = wanted.map(({ key }) => key);
      const owners = await ownersOf(this.db, this.kind.table, unique.column, keys);
      for (const { plan, key } of wanted) {
        const ownerId = owners.get(key);
        if (ownerId) claims.push({ plan, unique, bit: 1 << index, ownerId });
      }
    }
    return claims;
  }
}
