import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Stamps } from '../../../db/records.js';
import type { Store } from '../../../db/store.js';
import { MAX_PROBLEMS } from '../../../validation/problem.js';
import type { Verdict } from '../../records/importer.js';
import type { ImportRun, Named } from './import-run.js';
import { KeyClaims } from './key-claims.js';
import { Plan, type Step } from './plan.js';
import { Tally } from './tally.js';

export interface Planned {
  plan: Plan<Named>;
  tally: Tally;
}

/** Reads, matches, checks and compares the whole file. It holds no lock, and writes nothing to the store. */
export async function makePlan(db: Store, run: ImportRun): Promise<Planned> {
  const { context, reading } = run;
  const [plan, tally] = [new Plan<Named>(context.scratch), new Tally()];
  const claims = new KeyClaims(context.scratch, run.importer.uniqueFields);
  for await (const matches of reading.matches(db)) {
    const verdicts = await reading.judge(db, matches);
    const steps: Step<Named>[] = [];
    claims.startBatch(matches);
    matches.forEach((match, index) => {
      const step = run.settle(tally, match, verdicts[index] as Verdict<Named>, claims.problemsOf(match));
      if (!step) return;
      if (step.before) claims.release(step.before, step.after as Stamps);
      run.show(tally, step);
      steps.push(step);
    });
    if (run.aborts && tally.hasFaults) context.willStore = false;
    if (context.willStore) plan.addPage(steps);
    if (run.aborts && tally.problems.length >= MAX_PROBLEMS) break;
    // A small file is planned on the request thread.
    await nextTurn();
  }
  return { plan, tally };
}
