import type { Stamps } from '../../db/records.js';
import { repeatProblems } from '../../db/unique.js';
import { refusal } from '../../errors.js';
import { type Loc, notFound, type Problem, problemAt } from '../../validation/problem.js';
import type { Edit } from './record-kind.js';
import type { SaveOptions } from './write-records.js';

/** The record that a mutation names. */
export interface Target {
  id: string;
  expectedVersion?: number | null;
}

const ID = [{ field: 'id', column: 'id', keyOf: (id: string) => id }];

function problemWith(
  noun: string,
  stored: Stamps | undefined,
  target: Target,
  loc: Loc,
): Problem | undefined {
  const { id, expectedVersion } = target;
  if (!stored) return problemAt([...loc, 'id'], notFound(noun), id);
  if (expectedVersion == null || expectedVersion === stored.version) return undefined;
  const msg = `Is not the current version, ${stored.version}`;
  const issue = { type: 'version_mismatch', msg, ctx: { current_version: stored.version } };
  return problemAt([...loc, 'expectedVersion'], issue, expectedVersion);
}

/** The stored record, if it is there and at the expected version. */
export function requireTarget<Entity extends Stamps>(
  noun: string,
  stored: Entity | undefined,
  target: Target,
): Entity {
  const problem = problemWith(noun, stored, target, []);
  if (problem) throw refusal([problem]);
  return stored as Entity;
}

/** The edits that some updates ask for, with everything that is wrong with any of them. */
export function editsOf<Entity extends Stamps, Update extends Target>(
  noun: string,
  locked: Map<string, Entity>,
  updates: Update[],
  locOf: (index: number) => Loc,
  apply: (stored: Entity, update: Update, inputLoc: Loc) => { after: Entity; problems: Problem[] },
): { edits: Edit<Entity>[] } & Required<SaveOptions> {
  const problems = repeatProblems(
    ID,
    updates.map(({ id }) => ({ id })),
    locOf,
  );
  const edits = new Map<string, Edit<Entity>>();
  const locs: Loc[] = [];
  updates.forEach((update, index) => {
    const before = locked.get(update.id);
    const problem = problemWith(noun, before, update, locOf(index));
    if (problem) problems.push(problem);
    if (problem || !before || edits.has(update.id)) return;
    const loc = [...locOf(index), 'input'];
    const applied = apply(before, update, loc);
    problems.push(...applied.problems);
    edits.set(update.id, { before, after: applied.after });
    locs.push(loc);
  });
  return { edits: [...edits.values()], problems, locOf: (index) => locs[index] as Loc };
}
